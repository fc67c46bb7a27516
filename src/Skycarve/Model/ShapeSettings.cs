using System.ComponentModel.DataAnnotations;

namespace Skycarve.Model;

/// <summary>The limits within which a controller can work with a sector's shape.</summary>
public sealed record ShapeSettings
{
    /// <summary>The most gaps, overlaps and overhang, as a share of the region's area. Default 0.001.</summary>
    [Range(0.0, 1.0)]
    public double MaxMisfit { get; init; } = 0.001;

    /// <summary>The least share of its convex hull within the region that a sector fills. Default 0.8.</summary>
    [Range(0.0, 1.0)]
    public double MinSolidity { get; init; } = 0.8;

    /// <summary>The most of a sector's area that may be narrower than <see cref="MinWidthNm"/>. Default 0.05.</summary>
    [Range(0.0, 1.0)]
    public double MaxNarrowShare { get; init; } = 0.05;

    /// <summary>The width, in nautical miles, below which a part of a sector is narrow. Default 10.</summary>
    [Range(0.1, 100.0)]
    public double MinWidthNm { get; init; } = 10;

    /// <summary>The most straight edges of one volume, the region's own outline left out. Default 12.</summary>
    [Range(3, 40)]
    public int MaxInnerEdges { get; init; } = 12;
}
