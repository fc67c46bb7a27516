namespace Skycarve.Traffic.Cleaning;

/// <summary>What an aircraft can do between two reports, in one dimension.</summary>
internal interface IMotionLimit
{
    /// <summary>The longest stretch of consistent reports that is kept or dropped as one.</summary>
    static abstract double LongestBlockS { get; }

    static abstract bool Allows(in Report from, in Report to);

    /// <summary>How far apart the reports are, in any unit.</summary>
    static abstract double Distance(in Report from, in Report to);
}
