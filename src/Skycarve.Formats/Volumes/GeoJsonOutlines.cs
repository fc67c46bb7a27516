using System.Text;
using System.Text.Json;
using NetTopologySuite.Geometries;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Volumes;

/// <summary>
/// Reads GeoJSON: a collection, a feature, a bare geometry, or one of these a line. Rings are taken as they stand, because
/// a geometry library refuses a whole file for one open ring, even in a feature that the user did not pick.
/// </summary>
internal static class GeoJsonOutlines
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = AirspaceLimits.Depth,
    };

    public static bool Recognises(string text) => text.AsSpan().TrimStart() is ['{' or '[', ..] or ['/', '/' or '*', ..];

    public static List<OutlineRecord> Read(string text, string file)
    {
        var records = new List<OutlineRecord>();
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), Lenient);
            while (reader.Read())
            {
                using var document = JsonDocument.ParseValue(ref reader);
                Collect(document.RootElement, file, records);
            }
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber")[0];
            throw new InputException($"{file}, line {error.LineNumber + 1}: the JSON is damaged, cut short or over {AirspaceLimits.Depth} levels deep. {cause}", error);
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new InputException(
                $"{file}, feature {records.Count + 1}: this is not GeoJSON. A polygon's coordinates are a list of rings, each a list of [longitude, latitude] numbers.", error);
        }
        return records;
    }

    private static void Collect(JsonElement value, string file, List<OutlineRecord> records)
    {
        if ((value.ValueKind == JsonValueKind.Array ? value : Member(value, "features")) is { } features)
        {
            foreach (var feature in features.EnumerateArray())
            {
                Collect(feature, file, records);
            }
            return;
        }
        var properties = Member(value, "properties")?.EnumerateObject().Select(property => new Field(property.Name, Text(property.Value))) ?? [];
        if (Member(value, "id") is { } id)
        {
            properties = properties.Append(new("id", Text(id)));
        }
        records.Add(new($"{file}, feature {records.Count + 1}", [.. properties], [.. Polygons(Member(value, "geometry") ?? value).Where(rings => rings.Length > 0)]));
    }

    private static IEnumerable<Coordinate[][]> Polygons(JsonElement geometry) => Member(geometry, "type")?.GetString()?.ToUpperInvariant() switch
    {
        "POLYGON" => [Rings(Items(geometry, "coordinates"))],
        "MULTIPOLYGON" => Items(geometry, "coordinates").Select(polygon => Rings(polygon.EnumerateArray())),
        "GEOMETRYCOLLECTION" => Items(geometry, "geometries").SelectMany(Polygons),
        "FEATURE" or "POINT" or "MULTIPOINT" or "LINESTRING" or "MULTILINESTRING" => [],
        _ => throw new FormatException(),
    };

    private static Coordinate[][] Rings(IEnumerable<JsonElement> rings) =>
        [.. rings.Select(ring => ring.EnumerateArray().Select(Position).ToArray())];

    private static Coordinate Position(JsonElement pair) =>
        pair.GetArrayLength() >= 2 ? new(Number(pair[0]), Number(pair[1])) : throw new FormatException();

    private static double Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.String && Numbers.TryParse(value.GetString(), out var number) ? number : value.GetDouble();

    private static JsonElement.ArrayEnumerator Items(JsonElement value, string name) => (Member(value, name) ?? throw new FormatException()).EnumerateArray();

    private static JsonElement? Member(JsonElement value, string name) => value.EnumerateObject()
        .Where(member => member.Value.ValueKind != JsonValueKind.Null && member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        .Select(member => (JsonElement?)member.Value)
        .FirstOrDefault();

    private static string Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Null => "",
        _ => value.GetRawText(),
    };
}
