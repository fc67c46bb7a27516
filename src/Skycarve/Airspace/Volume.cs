using NetTopologySuite.Geometries;

namespace Skycarve.Airspace;

/// <summary>A right prism of airspace.</summary>
/// <param name="Name">The sector or region that it belongs to.</param>
/// <param name="Outline">A valid polygon: X is longitude, Y is latitude, and edges are straight in both.</param>
/// <param name="MinLevel">The lowest flight level inside.</param>
/// <param name="MaxLevel">The first flight level above it, or <see cref="NoCeiling"/>.</param>
public sealed record Volume(string Name, Polygon Outline, double MinLevel, double MaxLevel)
{
    /// <summary>The <see cref="MaxLevel"/> of a volume that is open at the top.</summary>
    public const double NoCeiling = 999;

    internal bool Spans(double level) => MinLevel <= level && level < MaxLevel;
}
