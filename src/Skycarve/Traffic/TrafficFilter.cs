using System.Runtime.CompilerServices;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Traffic;

/// <summary>Trims flights to the legs that may touch a region within a window. It errs on the side of keeping, and never cuts a leg.</summary>
internal sealed class TrafficFilter
{
    /// <summary>In degrees: more than the bulge of any leg that spans under a degree of longitude.</summary>
    private const double Margin = 0.05;

    private readonly double start = double.NegativeInfinity, end = double.PositiveInfinity;
    private readonly double floor = double.NegativeInfinity, ceiling = double.PositiveInfinity;
    private readonly double south = -90, north = 90, middle, halfWidth = 360;

    public TrafficFilter(Region? region, TimeWindow? window)
    {
        if (window is { } hours)
        {
            (start, end) = (hours.Start, hours.End);
        }
        if (region is not null)
        {
            var box = region.Footprint.EnvelopeInternal;
            (south, north, middle, halfWidth) = (box.MinY - Margin, box.MaxY + Margin, box.Centre.X, box.Width / 2 + Margin);
            (floor, ceiling) = (region.MinLevel, region.MaxLevel >= Volume.NoCeiling ? double.PositiveInfinity : region.MaxLevel);
        }
    }

    /// <summary>The fixes from the first leg that matters to the last; empty if none does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Fix> Trim(ReadOnlySpan<Fix> fixes)
    {
        while (fixes.Length > 1 && !Matters(fixes[0], fixes[1]))
        {
            fixes = fixes[1..];
        }
        while (fixes.Length > 1 && !Matters(fixes[^2], fixes[^1]))
        {
            fixes = fixes[..^1];
        }
        return fixes.Length > 1 ? fixes : [];
    }

    private static double Shortest(double degrees) => degrees - 360 * Math.Round(degrees / 360);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Matters(in Fix from, in Fix to) =>
        to.Time >= start && from.Time <= end && (from.Level >= floor || to.Level >= floor) && (from.Level <= ceiling || to.Level <= ceiling)
        && MayCross(from.Position, to.Position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayCross(GeoPoint from, GeoPoint to)
    {
        var half = Shortest(to.Longitude - from.Longitude) / 2;
        if (Math.Abs(Shortest(from.Longitude + half - middle)) > halfWidth + Math.Abs(half))
        {
            return false;
        }
        var (low, high) = from.Latitude < to.Latitude ? (from.Latitude, to.Latitude) : (to.Latitude, from.Latitude);
        if (Math.Abs(half) > 0.5)
        {
            (low, high) = (-Summit(-low, half), Summit(high, half));
        }
        return high >= south && low <= north;
    }

    /// <summary>How far north the great circle between two points of one latitude reaches.</summary>
    private static double Summit(double latitude, double halfSpan) => latitude <= 0 ? latitude
        : double.RadiansToDegrees(Math.Atan2(Math.Tan(double.DegreesToRadians(latitude)), Math.Cos(double.DegreesToRadians(halfSpan))));
}
