using System.Text;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Volumes;

/// <summary>Bounds far above real use, beyond which an airspace file is refused rather than worked on for hours.</summary>
internal static class AirspaceLimits
{
    /// <summary>GeoJSON and KML are parsed in memory, unlike traffic.</summary>
    public const int FileBytes = 256 << 20;

    /// <summary>Of JSON values, XML elements and WKT brackets.</summary>
    public const int Depth = Limits.JsonDepth;

    public const int PolygonVertices = 200_000;

    /// <summary>After picking: the file itself may hold more.</summary>
    public const int Sectors = 5_000;

    /// <summary>After picking.</summary>
    public const int Volumes = 50_000;

    public static string ReadText(InputFile file)
    {
        using var reader = file.OpenText();
        var (text, buffer) = (new StringBuilder(), new char[1 << 16]);
        while (reader.Read(buffer) is var count and > 0)
        {
            if (text.Append(buffer, 0, count).Length > FileBytes)
            {
                throw new InputException($"{file.Name} is over {FileBytes >> 20} MB, the limit for airspace. Export only the part that you need.");
            }
        }
        return text.ToString();
    }
}
