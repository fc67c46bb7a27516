namespace Skycarve.Traffic.Cleaning;

/// <summary>How many rows were dropped for each reason.</summary>
internal sealed class DropCounts
{
    private readonly long[] counts = new long[(int)DropReason.Alone + 1];

    public long Total => counts.Sum();

    public long this[DropReason reason] => counts[(int)reason];

    public void Add(DropReason reason, long rows = 1) => counts[(int)reason] += rows;

    public void Add(DropCounts other) => Array.ForEach(Enum.GetValues<DropReason>(), reason => Add(reason, other[reason]));

    /// <summary>The reasons that occurred, in users' words.</summary>
    public Dictionary<string, long> ByName() => Enum.GetValues<DropReason>().Where(reason => this[reason] > 0).ToDictionary(Name, reason => this[reason]);

    private static string Name(DropReason reason) => reason switch
    {
        DropReason.Unreadable => "unreadable",
        DropReason.NoFlight => "no flight",
        DropReason.NoTime => "no time",
        DropReason.NoPosition => "no position",
        DropReason.NoAltitude => "no altitude",
        DropReason.OnGround => "on the ground",
        DropReason.Duplicate => "duplicate",
        DropReason.Stale => "stale position",
        DropReason.PositionJump => "position jump",
        DropReason.AltitudeSpike => "altitude spike",
        _ => "lone position",
    };
}
