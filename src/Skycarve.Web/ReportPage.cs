using Skycarve.Formats.Results;
using Skycarve.Web.Pages;

namespace Skycarve.Web;

/// <summary>report.html: one file with its map, charts and data, which works offline.</summary>
internal static class ReportPage
{
    public const string Name = "report.html";

    public static void Write(Stream stream, Study study) => Template.Write(stream, Name, PageData.Of(study));
}
