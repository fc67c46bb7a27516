using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;

namespace Skycarve.Traffic;

/// <summary>When, where and how high flights fly, gathered one flight at a time so that none need be kept.</summary>
internal sealed class TrafficSurvey
{
    private readonly Dictionary<long, int> changeByMinute = [];
    private double first = double.PositiveInfinity, last = double.NegativeInfinity, south = 90, north = -90;

    // The western and eastern hemispheres are bounded apart, to find the shorter way round.
    private double westMin, westMax = -360, eastMin = 360, eastMax;

    public int Flights { get; private set; }

    public long Fixes { get; private set; }

    public double MinLevel { get; private set; } = double.PositiveInfinity;

    public double MaxLevel { get; private set; } = double.NegativeInfinity;

    public TimeWindow? Span => Flights == 0 ? null : TimeWindow.FromSeconds(first, last);

    /// <summary>Longitudes run on past 180 where the traffic straddles the antimeridian.</summary>
    public Envelope Extent => (westMin <= westMax, eastMin <= eastMax) switch
    {
        (false, false) => new(),
        (true, false) => new(westMin, westMax, south, north),
        (false, true) => new(eastMin, eastMax, south, north),
        _ => eastMax - westMin <= westMax + 360 - eastMin ? new(westMin, eastMax, south, north) : new(eastMin, westMax + 360, south, north),
    };

    /// <summary>Takes in one flight, with longitudes from -180 to 180.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<Fix> fixes)
    {
        foreach (ref readonly var fix in fixes)
        {
            var (latitude, longitude) = (fix.Position.Latitude, fix.Position.Longitude);
            (south, north) = (double.MinNative(south, latitude), double.MaxNative(north, latitude));
            (MinLevel, MaxLevel) = (double.MinNative(MinLevel, fix.Level), double.MaxNative(MaxLevel, fix.Level));
            if (longitude < 0)
            {
                (westMin, westMax) = (double.MinNative(westMin, longitude), double.MaxNative(westMax, longitude));
            }
            else
            {
                (eastMin, eastMax) = (double.MinNative(eastMin, longitude), double.MaxNative(eastMax, longitude));
            }
        }
        (Flights, Fixes) = (Flights + 1, Fixes + fixes.Length);
        (first, last) = (Math.Min(first, fixes[0].Time), Math.Max(last, fixes[^1].Time));
        // The flight is in every hour that starts from 59 minutes before its first minute up to its last.
        Change((long)Math.Floor(fixes[0].Time / 60) - 59, 1);
        Change((long)Math.Ceiling(fixes[^1].Time / 60), -1);
    }

    public void Add(TrafficSurvey other)
    {
        (Flights, Fixes) = (Flights + other.Flights, Fixes + other.Fixes);
        (first, last) = (Math.Min(first, other.first), Math.Max(last, other.last));
        (south, north) = (Math.Min(south, other.south), Math.Max(north, other.north));
        (westMin, westMax) = (Math.Min(westMin, other.westMin), Math.Max(westMax, other.westMax));
        (eastMin, eastMax) = (Math.Min(eastMin, other.eastMin), Math.Max(eastMax, other.eastMax));
        (MinLevel, MaxLevel) = (Math.Min(MinLevel, other.MinLevel), Math.Max(MaxLevel, other.MaxLevel));
        foreach (var (minute, change) in other.changeByMinute)
        {
            Change(minute, change);
        }
    }

    /// <summary>The hour, starting on a whole minute within the traffic, in which the most flights are in the air.</summary>
    public (TimeWindow Hour, int Flights) BusiestHour()
    {
        var (count, most, start) = (0, 0, 0L);
        foreach (var (minute, change) in changeByMinute.OrderBy(entry => entry.Key))
        {
            count += change;
            (most, start) = count > most ? (count, Math.Max(minute, (long)(first / 60))) : (most, start);
        }
        return (TimeWindow.FromSeconds(start * 60, start * 60 + 3600), most);
    }

    private void Change(long minute, int flights) => changeByMinute[minute] = changeByMinute.GetValueOrDefault(minute) + flights;
}
