using Skycarve.Airspace;
using Skycarve.Formats.Volumes;

namespace Skycarve.Formats.Exports;

/// <summary>Sectors as a scenario for the BlueSky simulator.</summary>
internal static class BlueSkyExport
{
    private const string AtStart = "00:00:00.00>";

    public static void Write(Stream stream, Sectorization sectors)
    {
        // A semicolon would start another command, and # a comment.
        var names = new PlainNames(",;#'\"\\");
        var centre = sectors.ToRegion().Projection.Centre;
        TextOutput.Lines(stream,
        [
            $"{AtStart}PAN {centre.Latitude:F6},{Antimeridian.Wrap(centre.Longitude):F6}",
            .. from volume in sectors.Volumes
               from ring in PlainRings.Of(volume.Outline)
               let corners = string.Join(',', ring[..^1].Select(corner => FormattableString.Invariant($"{corner.Y:F6},{corner.X:F6}")))
               select (FormattableString)$"{AtStart}POLYALT {names.Take(volume.Name)},{100 * volume.MaxLevel:F1},{100 * volume.MinLevel:F1},{corners}",
        ]);
    }
}
