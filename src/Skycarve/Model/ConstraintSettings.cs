using System.ComponentModel.DataAnnotations;

namespace Skycarve.Model;

/// <summary>The thresholds of the paper's constraints, and of balance.</summary>
public sealed record ConstraintSettings
{
    /// <summary>A visit of fewer seconds is short. Default 120.</summary>
    [Range(0.0, 3600.0)]
    public double MinVisitS { get; init; } = 120;

    /// <summary>Borders keep this many nautical miles from protected points. Default 5.</summary>
    [Range(0.0, 50.0)]
    public double ProtectNm { get; init; } = 5;

    /// <summary>A flight within this many nautical miles of a border is near it. Default 2.5.</summary>
    [Range(0.0, 50.0)]
    public double SkirtNm { get; init; } = 2.5;

    /// <summary>A flight that stays near borders for more seconds skirts them. Default 120.</summary>
    [Range(0.0, 3600.0)]
    public double SkirtS { get; init; } = 120;

    /// <summary>The highest balance index of a design without layers. Default 0.1.</summary>
    [Range(0.0, 10.0)]
    public double MaxBalance { get; init; } = 0.1;

    /// <summary>The highest balance index of a design that may have layers. Default 0.35.</summary>
    [Range(0.0, 10.0)]
    public double MaxLayeredBalance { get; init; } = 0.35;
}
