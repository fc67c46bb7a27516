using System.Runtime.CompilerServices;
using Skycarve.Formats.Tables;
using Skycarve.Formats.Text;
using Skycarve.Geography;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>Any table with one position a row: the traffic library's, OpenSky's, EUROCONTROL's, Flightradar24's, or a user's own.</summary>
internal sealed class PositionReader(Table table, TableLayout layout, Reading reading)
{
    /// <summary>A state vector repeats the last known position for minutes. Older than this, it is no longer where the aircraft is.</summary>
    private const double FreshS = 15;

    private readonly TimeColumn times = new(table, layout, reading);
    private readonly AltitudeColumn altitudes = new(table.Header[layout[Role.Altitude]], layout, reading.StatedUnit);
    private readonly int flight = layout[Role.Flight], icao24 = layout[Role.Icao24], callsign = layout[Role.Callsign], altitude = layout[Role.Altitude];
    private readonly int latitude = layout[Role.Lat], longitude = layout[Role.Lon], pair = layout[Role.Position];
    private readonly int ground = layout[Role.Ground], lastPosition = layout[Role.LastPosition];
    private readonly bool isFlightradar = layout.IsFlightradar;
    private readonly string? onlyFlight = layout.IsFlightradar || layout.IsStatedOneFlight || !layout.NamesFlights
        ? reading.UniqueId(Path.GetFileName(table.Name).Split('.')[0])
        : null;
    private readonly LoneTrackCheck? loneTrack = layout.NamesFlights || layout.IsStatedOneFlight ? null : new(table);

    public static TrafficFileSummary Read(Table table, TableLayout layout, Reading reading)
    {
        var hasRow = table.Read();
        if (hasRow && AltitudeUnit.Named(table[layout[Role.Altitude]].ToString()) is not null)
        {
            table.JoinRowToHeader();
            hasRow = table.Read();
        }
        return new PositionReader(table, layout, reading).ReadRows(hasRow);
    }

    private static bool IsTrue(ReadOnlySpan<char> text) => text is ['t' or 'T' or 'y' or 'Y', ..] or "1" or "1.0" or "1,0" or "-1" or "WAHR" or "VRAI";

    private static bool IsGround(ReadOnlySpan<char> text) => text.Equals("ground", StringComparison.OrdinalIgnoreCase) || text.Equals("GND", StringComparison.OrdinalIgnoreCase);

    private TrafficFileSummary ReadRows(bool hasRow)
    {
        var rows = 0L;
        for (; hasRow; hasRow = table.Read(), rows++)
        {
            if (ReadRow() is { } reason)
            {
                reading.Dropped.Add(reason);
            }
        }
        altitudes.Check(table.Name, reading);
        if (loneTrack is not null)
        {
            reading.Warn("A table has no column that is known to name the flight, so it was read as one flight. If it holds several, give --columns flight=NAME.");
        }
        return new(table.Name, $"{layout.Source} ({table.Container})", rows, layout.Describe(), $"{altitudes.Unit.Name}; {times.Description}");
    }

    /// <summary>Null if the row was stored, or rejected and counted.</summary>
    private DropReason? ReadRow()
    {
        if (!times.TryRead(out var time))
        {
            return times.IsMissing ? DropReason.NoTime : Reject(times.Error);
        }
        var north = table[latitude >= 0 ? latitude : pair];
        if (!TryReadPosition(north, out var position))
        {
            return RejectPosition();
        }
        if (ground >= 0 && IsTrue(table[ground]))
        {
            return DropReason.OnGround;
        }
        if (!altitudes.TryParse(table[altitude], north, out var feet))
        {
            return Numbers.IsMissing(table[altitude]) ? DropReason.NoAltitude : IsGround(table[altitude]) ? DropReason.OnGround
                : Reject(table.Error(altitude, "this is no altitude. Write it like 35000, FL350 or 10668 m."));
        }
        if (isFlightradar && feet == 0)
        {
            return DropReason.OnGround;
        }
        if (lastPosition >= 0 && times.TryParse(table[lastPosition], out var measured) && time - measured > FreshS)
        {
            return DropReason.Stale;
        }
        var name = Label(callsign);
        if (FindTrack(name) is not { } track)
        {
            return DropReason.NoFlight;
        }
        var report = new Report(time, position, feet, reading.Tracks.CallsignNumber(track, name));
        altitudes.Observe(track.Number, report);
        loneTrack?.Observe(report);
        reading.Tracks.Add(track, report);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadPosition(ReadOnlySpan<char> north, out GeoPoint position)
    {
        double y, x = 0;
        bool isRead;
        if (latitude >= 0)
        {
            isRead = Coordinates.TryParse(north, Axis.Latitude, out y) && Coordinates.TryParse(table[longitude], Axis.Longitude, out x);
        }
        else
        {
            isRead = Coordinates.TryParsePair(north, out position);
            (y, x) = position;
        }
        position = new(y, Coordinates.Wrap(x));
        return isRead;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TrackStore.Track? FindTrack(ReadOnlySpan<char> name) =>
        onlyFlight is not null ? reading.Tracks.Find(onlyFlight, isFlight: true)
        : Label(flight) is { IsEmpty: false } id ? reading.Tracks.Find(id, isFlight: true)
        : Label(icao24) is { IsEmpty: false } aircraft ? reading.Tracks.Find(aircraft, isFlight: false)
        : name.IsEmpty ? null : reading.Tracks.Find(name, isFlight: false);

    /// <summary>A cell that names something; empty for NULL, NA and the like.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Label(int column) => column >= 0 && table[column] is var text && !Numbers.IsMissing(text) ? text : default;

    private DropReason? RejectPosition()
    {
        if (latitude < 0)
        {
            return Numbers.IsMissing(table[pair].Trim(", ")) ? DropReason.NoPosition : Reject(table.Error(pair, "this is not a latitude followed by a longitude."));
        }
        if (Numbers.IsMissing(table[latitude]) || Numbers.IsMissing(table[longitude]))
        {
            return DropReason.NoPosition;
        }
        if (Coordinates.TryParse(table[latitude], Axis.Latitude, out _))
        {
            return Reject(table.Error(longitude, "this is no longitude. Write it like -7.25 or 007°15'00\"W."));
        }
        var fitsSwapped = Coordinates.TryParse(table[latitude], Axis.Longitude, out _) && Coordinates.TryParse(table[longitude], Axis.Latitude, out _);
        return Reject(table.Error(latitude, fitsSwapped
            ? $"this is no latitude, but would be a longitude. If the two are swapped, give --columns lat={table.Header[longitude]},lon={table.Header[latitude]}."
            : "this is no latitude. Write it like 45.5 or 45°30'00\"N."));
    }

    private DropReason? Reject(InputException error)
    {
        reading.Reject(error);
        return null;
    }
}
