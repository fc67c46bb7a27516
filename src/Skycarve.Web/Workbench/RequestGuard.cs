using Microsoft.AspNetCore.Http;

namespace Skycarve.Web.Workbench;

/// <summary>Any web page that the user has open can send requests to loopback. These checks let only the workbench's own through.</summary>
internal static class RequestGuard
{
    public const int MostBytes = 64 * 1024;

    public static (int Status, string Reason)? Refusal(HttpRequest request)
    {
        // A foreign name that resolves to loopback would make its pages the workbench's equals. The port may differ, as in a tunnel.
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost"))
        {
            return (StatusCodes.Status403Forbidden, "The workbench answers only to 127.0.0.1 and localhost.");
        }
        if (request.Headers.Origin is { Count: > 0 } origin && !string.Equals(origin, $"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase))
        {
            return (StatusCodes.Status403Forbidden, "The workbench answers only to its own page.");
        }

        // A form on another site cannot send JSON.
        return HttpMethods.IsPost(request.Method) && !request.HasJsonContentType()
            ? (StatusCodes.Status415UnsupportedMediaType, "Send application/json.")
            : null;
    }
}
