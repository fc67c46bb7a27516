using System.Text.Json;
using System.Text.Json.Serialization;
using NetTopologySuite.Geometries;
using Skycarve.Geography;

namespace Skycarve.Web;

/// <summary>A place as the pages and the editor see it: X is longitude and Y latitude. In JSON, a pair.</summary>
[JsonConverter(typeof(Converter))]
internal readonly record struct Corner(double X, double Y) : IComparable<Corner>
{
    /// <summary>To about ten metres, which is enough to draw it and keeps the page small.</summary>
    public static Corner Near(GeoPoint point) => new(Math.Round(point.Longitude, 4), Math.Round(point.Latitude, 4));

    public static Corner Of(Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    /// <summary>The shell and then the holes, without their closing points.</summary>
    public static Corner[][] RingsOf(Polygon polygon) =>
        [.. polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates.SkipLast(1).Select(Of).ToArray())];

    public Coordinate ToCoordinate() => new(X, Y);

    public double DegreesTo(Corner other) => double.Hypot(other.X - X, other.Y - Y);

    public Corner Towards(Corner other, double share) => new(X + share * (other.X - X), Y + share * (other.Y - Y));

    public int CompareTo(Corner other) => (X, Y).CompareTo((other.X, other.Y));

    internal sealed class Converter : JsonConverter<Corner>
    {
        public override Corner Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.StartArray
            && Next(ref reader) is var x and >= -720 and <= 720
            && Next(ref reader) is var y and >= -90 and <= 90
            && reader.Read() && reader.TokenType == JsonTokenType.EndArray
                ? new(x, y)
                : throw new JsonException("A place is a longitude and a latitude on the Earth.");

        public override void Write(Utf8JsonWriter writer, Corner value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            writer.WriteNumberValue(value.X);
            writer.WriteNumberValue(value.Y);
            writer.WriteEndArray();
        }

        private static double Next(ref Utf8JsonReader reader) =>
            reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) ? number : double.NaN;
    }
}
