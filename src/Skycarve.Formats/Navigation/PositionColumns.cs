using Skycarve.Formats.Tables;
using Skycarve.Formats.Text;
using Skycarve.Geography;

namespace Skycarve.Formats.Navigation;

/// <summary>The latitude and longitude of a table of places, in two columns or in one.</summary>
internal sealed class PositionColumns(Table table)
{
    private readonly int latitude = table.Find(ColumnNames.Latitude);
    private readonly int longitude = table.Find(ColumnNames.Longitude);
    private readonly int pair = table.Find(ColumnNames.Position);

    public static bool AreAmong(IReadOnlyList<string> header) =>
        (Table.Find(header, ColumnNames.Latitude) >= 0 && Table.Find(header, ColumnNames.Longitude) >= 0) || Table.Find(header, ColumnNames.Position) >= 0;

    public bool Contains(int column) => column == latitude || column == longitude || column == pair;

    /// <summary>The position in the current row.</summary>
    public GeoPoint Read()
    {
        if (latitude < 0 || longitude < 0)
        {
            return Coordinates.TryParsePair(table[pair], out var point) ? point : throw table.Error(pair, "this is not a position. Write it like 40.08, 116.58 or 400448N 1163506E.");
        }
        if (!Coordinates.TryParse(table[latitude], Axis.Latitude, out var north))
        {
            var swapped = Coordinates.TryParse(table[latitude], Axis.Longitude, out _) && Coordinates.TryParse(table[longitude], Axis.Latitude, out _);
            throw table.Error(latitude, swapped
                ? "this is not a latitude. Latitude and longitude look swapped: exchange the two headings."
                : "this is not a latitude. Write degrees, like 40.08 or 400448N; projected coordinates must be converted first.");
        }
        return Coordinates.TryParse(table[longitude], Axis.Longitude, out var east)
            ? new(north, east)
            : throw table.Error(longitude, "this is not a longitude. Write degrees, like 116.58 or 1163506E.");
    }
}
