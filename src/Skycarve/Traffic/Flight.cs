namespace Skycarve.Traffic;

/// <summary>One unbroken track. Between two fixes it follows the great circle at constant speed and climb rate.</summary>
/// <param name="Id">Tells flights apart. The parts of a track with gaps share it.</param>
/// <param name="Fixes">In order of time.</param>
public sealed record Flight(string Id, IReadOnlyList<Fix> Fixes)
{
    /// <summary>The callsign, where the source gives one.</summary>
    public string? Callsign { get; init; }
}
