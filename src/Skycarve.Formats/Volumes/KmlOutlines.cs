using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using Skycarve.Formats.Tables;

namespace Skycarve.Formats.Volumes;

/// <summary>Reads KML placemarks. Levels come from their extended data or, failing that, from the heights at which they are drawn.</summary>
internal static partial class KmlOutlines
{
    public static bool Recognises(string text) => text.AsSpan().TrimStart() is ['<', ..] && text.Contains("kml", StringComparison.OrdinalIgnoreCase);

    public static List<OutlineRecord> Read(string text, string file)
    {
        try
        {
            // Building the tree takes time in the square of its depth, so the depth is checked first.
            using var scan = Open(text);
            while (scan.Read())
            {
                if (scan.Depth > AirspaceLimits.Depth)
                {
                    throw new InputException($"{file}: the KML is over {AirspaceLimits.Depth} elements deep, which is the limit.");
                }
            }
            using var reader = Open(text);
            return [.. Within(XDocument.Load(reader, LoadOptions.SetLineInfo), "Placemark").Select(placemark => Record(placemark, file))];
        }
        catch (XmlException error)
        {
            throw new InputException($"{file}, line {error.LineNumber}: the KML is damaged or cut short. {error.Message}", error);
        }
    }

    private static XmlReader Open(string text) => XmlReader.Create(new StringReader(text.TrimStart()), new() { DtdProcessing = DtdProcessing.Ignore });

    private static OutlineRecord Record(XElement placemark, string file)
    {
        var place = $"{file}, line {((IXmlLineInfo)placemark).LineNumber}";
        List<Field> fields =
        [
            .. placemark.Elements().Where(element => element.Name.LocalName == "name").Select(name => new Field("name", name.Value)),
            .. Within(placemark, "Data").Select(data => new Field(data.Attribute("name")?.Value ?? "", Within(data, "value").FirstOrDefault()?.Value ?? "")),
            .. Within(placemark, "SimpleData").Select(data => new Field(data.Attribute("name")?.Value ?? "", data.Value)),
        ];
        var faces = Within(placemark, "Polygon")
            .Select(polygon => (Element: polygon, Rings: Rings(polygon, "outerBoundaryIs", place).Concat(Rings(polygon, "innerBoundaryIs", place)).ToArray()))
            .Where(face => face.Rings.Length > 0)
            .ToList();

        var heights = faces.Where(face => Within(face.Element, "altitudeMode").Any(mode => mode.Value.Trim() == "absolute"))
            .SelectMany(face => face.Rings[0]).Select(corner => corner.Z).ToList();
        var usual = new FieldNames(null);
        var record = new OutlineRecord(place, fields, []);
        if (heights.Any(height => height > 0) && usual.Lower(record) is null && usual.Upper(record) is null)
        {
            var reachesGround = heights.Min() == heights.Max() || Within(placemark, "extrude").Any(extrude => extrude.Value.Trim() is "1" or "true");
            fields.Add(new("floor", Metres(reachesGround ? 0 : Math.Max(0, heights.Min()))));
            fields.Add(new("ceiling", Metres(heights.Max())));
        }

        // A solid is drawn as a floor, a ceiling and walls. From above the first two are one outline, and a wall is a line.
        var outlines = faces.Select(face => face.Rings)
            .Where(rings => faces.Count == 1 || rings[0].Distinct().Count() > 2)
            .DistinctBy(rings => string.Join(' ', rings[0].Distinct().Order().Select(corner => (corner.X, corner.Y))));
        return record with { Polygons = [.. outlines] };
    }

    // Heights in KML are often rounded to the metre, which would turn FL245 into 245.01.
    private static string Metres(double height) => Math.Round(height / Level.MetresPerLevel, 1).ToString(CultureInfo.InvariantCulture);

    private static IEnumerable<Coordinate[]> Rings(XElement polygon, string boundary, string place) =>
        Within(polygon, boundary).SelectMany(element => Within(element, "coordinates")).Select(list =>
            Comma().Replace(list.Value, ",").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(tuple => Corner(tuple, place)).ToArray<Coordinate>());

    private static CoordinateZ Corner(string tuple, string place)
    {
        double[] numbers = [.. tuple.Split(',').Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN)];
        return numbers.Length is 2 or 3 && numbers.All(double.IsFinite)
            ? new CoordinateZ(numbers[0], numbers[1], numbers.ElementAtOrDefault(2))
            : throw new InputException($"{place}: {Table.Quote(tuple)} is not a KML position. Write longitude,latitude or longitude,latitude,metres.");
    }

    private static IEnumerable<XElement> Within(XContainer parent, string name) => parent.Descendants().Where(element => element.Name.LocalName == name);

    [GeneratedRegex(@",\s+")]
    private static partial Regex Comma();
}
