using Skycarve.Geography;

namespace Skycarve.Traffic.Cleaning;

/// <summary>No airliner is faster than this over the ground, even in a jet stream.</summary>
internal readonly struct SpeedLimit : IMotionLimit
{
    private const double Knots = 850;

    /// <summary>Receivers' clocks differ, and twenty seconds at cruising speed come to this.</summary>
    private const double SlackNm = 3;

    /// <summary>A track that jumps and stays there is another aircraft, so no part of it is given up to bridge the jump.</summary>
    public static double LongestBlockS => double.PositiveInfinity;

    public static bool Allows(in Report from, in Report to) => to.Time > from.Time && IsWithin(from, to, SlackNm + (to.Time - from.Time) * (Knots / 3600));

    public static bool IsSamePlace(in Report from, in Report to) => IsWithin(from, to, SlackNm);

    public static double Distance(in Report from, in Report to) => GreatCircle.DistanceNm(from.Position, to.Position);

    private static bool IsWithin(in Report from, in Report to, double miles)
    {
        // Taking a degree of longitude at its longest settles nearly every pair without trigonometry.
        var (north, east) = (to.Position.Latitude - from.Position.Latitude, to.Position.Longitude - from.Position.Longitude);
        return (north * north + east * east) * (60.1 * 60.1) <= miles * miles || Distance(from, to) <= miles;
    }
}
