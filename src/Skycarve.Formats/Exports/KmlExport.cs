using System.Net;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Formats.Volumes;

namespace Skycarve.Formats.Exports;

/// <summary>Sectors as solids for Google Earth. KML's own extrusion always reaches the ground, so floors and walls are drawn.</summary>
internal static class KmlExport
{
    /// <summary>Where a volume with no ceiling is drawn to.</summary>
    private const double OpenTop = 660;

    /// <summary>An edge in the air is a straight chord, so a long one would sag below its level.</summary>
    private const double LongestEdgeDegrees = 0.5;

    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    // Okabe and Ito's palette, in KML's order of blue, green, red.
    private static readonly string[] Colours = ["009fe6", "e9b456", "739e00", "42e4f0", "b27200", "005ed5", "a779cc"];

    public static void Write(Stream stream, Sectorization sectors)
    {
        var styles = sectors.Names.Index().ToDictionary(sector => sector.Item, sector => sector.Index % Colours.Length);
        using var writer = XmlWriter.Create(stream, new() { Encoding = new UTF8Encoding(false), Indent = true, IndentChars = " ", NewLineChars = "\n" });
        Tag("kml", Tag(
            "Document",
            Tag("name", "sectors"),
            Colours.Select(Style),
            sectors.Volumes.Select(volume => Placemark(volume, styles[volume.Name])))).Save(writer);
    }

    // The default balloon would render the name as HTML.
    private static XElement Style(string colour, int number) => Tag(
        "Style",
        new XAttribute("id", $"s{number}"),
        Tag("LineStyle", Tag("color", "ff" + colour)),
        Tag("PolyStyle", Tag("color", "55" + colour)),
        Tag("BalloonStyle", Tag("text", "$[description]")));

    private static XElement Placemark(Volume volume, int style)
    {
        var name = string.Concat(volume.Name.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));
        var top = volume.MaxLevel >= Volume.NoCeiling ? Math.Max(OpenTop, volume.MinLevel + 20) : volume.MaxLevel;
        return Tag(
            "Placemark",
            Tag("name", name),
            Tag("description", $"{WebUtility.HtmlEncode(name)}: {Level.Format(volume.MinLevel)} to {Level.Format(volume.MaxLevel)}"),
            Tag("styleUrl", $"#s{style}"),
            Tag("ExtendedData", Data("min_fl", volume.MinLevel), Data("max_fl", volume.MaxLevel)),
            Tag("MultiGeometry", Antimeridian.Split(volume.Outline).SelectMany(piece => Faces(piece, volume.MinLevel, top))));
    }

    private static IEnumerable<XElement> Faces(Polygon outline, double floor, double top)
    {
        var dense = (Polygon)new Densifier(outline) { DistanceTolerance = LongestEdgeDegrees, Validate = false }.GetResultGeometry();
        Coordinate[][] rings = [[.. Enumerable.Reverse(PlainRings.Clockwise(dense.Shell))], .. dense.Holes.Select(PlainRings.Clockwise)];
        var walls = rings.SelectMany(ring => ring.Zip(ring.Skip(1), (a, b) => Face([[At(a, floor), At(b, floor), At(b, top), At(a, top), At(a, floor)]])));
        return [Lid(top), Lid(floor), .. walls];

        XElement Lid(double level) => Face([.. rings.Select(ring => ring.Select(corner => At(corner, level)))]);
    }

    private static XElement Face(IEnumerable<string>[] rings) => Tag(
        "Polygon",
        Tag("altitudeMode", "absolute"),
        rings.Select((ring, i) => Tag(i == 0 ? "outerBoundaryIs" : "innerBoundaryIs", Tag("LinearRing", Tag("coordinates", string.Join(' ', ring))))));

    private static string At(Coordinate corner, double level) =>
        FormattableString.Invariant($"{corner.X:0.#########},{corner.Y:0.#########},{level * Level.MetresPerLevel:0.#}");

    private static XElement Data(string name, double value) => Tag("Data", new XAttribute("name", name), Tag("value", value));

    private static XElement Tag(string name, params object[] content) => new(Kml + name, content);
}
