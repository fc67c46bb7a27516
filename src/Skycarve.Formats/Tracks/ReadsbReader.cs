using System.Text.Json;
using Skycarve.Formats.Text;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>A trace from readsb or ADSB.lol: one aircraft's day, with each row's time counted from the file's timestamp.</summary>
internal static class ReadsbReader
{
    private const int Offset = 0, Latitude = 1, Longitude = 2, Feet = 3, Flags = 6, Details = 8, NewLeg = 2;

    public static bool Recognises(JsonElement root) => root.ValueKind == JsonValueKind.Object
        && root.TryGetProperty("trace", out var trace) && trace.ValueKind == JsonValueKind.Array && root.TryGetProperty("timestamp", out _);

    public static TrafficFileSummary Read(string name, JsonElement root, Reading reading)
    {
        if (Number(root.GetProperty("timestamp")) is not (> 1e8 and < 7e9 and var start))
        {
            throw new InputException($"{name}: the trace's timestamp is not in seconds since 1970.");
        }
        var track = reading.Tracks.Find(root.TryGetProperty("icao", out var icao) ? icao.ToString() : Path.GetFileName(name), isFlight: false);
        var (rows, afterGap) = (0, false);
        foreach (var row in root.GetProperty("trace").EnumerateArray())
        {
            rows++;
            // The leg usually begins on the ground, so the mark is carried on to the next row that is kept.
            afterGap |= ((int)(Number(At(row, Flags)) ?? 0) & NewLeg) != 0;
            if (Lack(row) is { } reason)
            {
                reading.Dropped.Add(reason);
            }
            else if (Number(At(row, Offset)) is > -1e7 and < 1e7 and var offset && Number(At(row, Feet)) is > -1e7 and < 1e7 and var feet
                && Number(At(row, Latitude)) is >= -90 and <= 90 and var north && Number(At(row, Longitude)) is >= -360 and <= 360 and var east)
            {
                var callsign = At(row, Details) is { ValueKind: JsonValueKind.Object } details && details.TryGetProperty("flight", out var flight) ? flight.ToString() : "";
                reading.Tracks.Add(track, new(start + offset, new(north, Coordinates.Wrap(east)), feet, reading.Tracks.CallsignNumber(track, callsign.AsSpan().Trim(" @")), afterGap));
                afterGap = false;
            }
            else
            {
                reading.Reject(new($"{name}, trace row {rows}: {Tables.Table.Quote(row.GetRawText())} does not begin with seconds, latitude, longitude and feet."));
            }
        }
        return new(name, "readsb trace", rows, [], "feet; times in UTC");
    }

    private static DropReason? Lack(JsonElement row) =>
        At(row, Latitude).ValueKind == JsonValueKind.Null || At(row, Longitude).ValueKind == JsonValueKind.Null ? DropReason.NoPosition
        : At(row, Feet).ValueKind == JsonValueKind.Null ? DropReason.NoAltitude
        : At(row, Feet) is { ValueKind: JsonValueKind.String } word && word.ValueEquals("ground") ? DropReason.OnGround
        : null;

    private static JsonElement At(JsonElement row, int index) => row.ValueKind == JsonValueKind.Array && index < row.GetArrayLength() ? row[index] : default;

    private static double? Number(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number when value.TryGetDouble(out var number) => number,
        JsonValueKind.String when Numbers.TryParse(value.GetString(), out var number) => number,
        _ => null,
    };
}
