namespace Skycarve.Traffic.Cleaning;

/// <summary>No airliner climbs or descends faster than this, nor flies outside these levels.</summary>
internal readonly struct ClimbLimit : IMotionLimit
{
    /// <summary>The top of controlled airspace.</summary>
    public const double HighestLevel = 660;

    private const double LowestLevel = -50;
    private const double LevelsPerMinute = 100;
    private const double SlackLevels = 10;

    /// <summary>Where an altitude steps and stays, half a minute at a time is given up until the step can be flown.</summary>
    public static double LongestBlockS => 30;

    public static bool IsPossible(double level) => level is >= LowestLevel and <= HighestLevel;

    public static bool Allows(in Report from, in Report to) => Distance(from, to) <= SlackLevels + (to.Time - from.Time) * (LevelsPerMinute / 60);

    public static double Distance(in Report from, in Report to) => Math.Abs(to.Level - from.Level);
}
