using Skycarve.Geography;

namespace Skycarve.Workload;

/// <summary>The constraints that traffic can break.</summary>
public enum ViolationKind
{
    /// <summary>A flight comes back to a sector that it has left.</summary>
    Reentry,

    /// <summary>A flight crosses a sector too quickly to be worked.</summary>
    ShortVisit,

    /// <summary>A flight runs along a border.</summary>
    Skirt,

    /// <summary>A border passes close to a key point or a conflict.</summary>
    PointNearBorder,
}

/// <summary>One place where a design breaks a constraint.</summary>
/// <param name="Kind">The constraint.</param>
/// <param name="Sector">The sector that holds the place, if one does.</param>
/// <param name="Position">The point of re-entry, the middle of the visit or skirt, or the protected point.</param>
/// <param name="Level">The flight level there.</param>
public sealed record Violation(ViolationKind Kind, string? Sector, GeoPoint Position, double Level)
{
    /// <summary>The <see cref="Traffic.Flight.Id"/> of the flight; null for a key point.</summary>
    public string? Flight { get; init; }

    /// <summary>The second flight of a conflict.</summary>
    public string? OtherFlight { get; init; }

    /// <summary>The name of a key point.</summary>
    public string? KeyPoint { get; init; }

    /// <summary>When the flight is at the place, to the second; null for a key point.</summary>
    public DateTimeOffset? Time { get; init; }

    /// <summary>How long the visit or skirt lasts, in seconds; 0 for a point.</summary>
    public double DurationS { get; init; }
}
