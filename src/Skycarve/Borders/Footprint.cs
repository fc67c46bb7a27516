using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Borders;

/// <summary>The region's outline through one band of levels in which it does not change.</summary>
internal sealed class Footprint
{
    private Footprint(Geometry shape, double minLevel, double maxLevel, Frame frame, bool fillsFrame)
    {
        (Shape, MinLevel, MaxLevel, FillsFrame) = (shape, minLevel, maxLevel, fillsFrame);
        var chart = frame.Chart;
        Boundaries = fillsFrame
            ? [frame.Corners]
            : [.. Shapes.Polygons(shape).SelectMany(part =>
                part.InteriorRings.Select(hole => chart.ToRing(hole, anticlockwise: false)).Prepend(chart.ToRing(part.ExteriorRing)))];
        BoundariesInMiles = [.. Boundaries.Select(ring => ring.Select(chart.ToMiles).ToArray())];
    }

    /// <summary>In longitude and latitude.</summary>
    public Geometry Shape { get; }

    public double MinLevel { get; }

    public double MaxLevel { get; private set; }

    /// <summary>Whether a face needs no clipping here.</summary>
    public bool FillsFrame { get; }

    /// <summary>Rings on the chart, each with the region on its left.</summary>
    public Vec[][] Boundaries { get; }

    public Vec[][] BoundariesInMiles { get; }

    /// <summary>The region's bands, from the bottom up.</summary>
    public static Footprint[] Of(Region region, Frame frame)
    {
        var levels = region.Volumes.SelectMany(volume => new[] { volume.MinLevel, volume.MaxLevel }).Distinct().Order().ToList();
        var bands = new List<Footprint>();
        foreach (var (floor, ceiling) in levels.Zip(levels.Skip(1)))
        {
            var slice = WithoutSlivers(region.Slice(floor));
            if (bands is [.., var below] && below.MaxLevel == floor && Alike(below.Shape, slice))
            {
                below.MaxLevel = ceiling;
            }
            else if (!slice.IsEmpty)
            {
                bands.Add(new(slice, floor, ceiling, frame, slice is Polygon { NumInteriorRings: 0 } && Alike(slice, region.Footprint)));
            }
        }
        return [.. bands];
    }

    public bool Overlaps(double minLevel, double maxLevel) => MinLevel < maxLevel && minLevel < MaxLevel;

    private static bool Alike(Geometry a, Geometry b) => a.SymmetricDifference(b).Area <= 1e-5 * a.Area;

    /// <summary>A region made of today's sectors has hairline holes where their rounded borders do not quite meet.</summary>
    private static Geometry WithoutSlivers(Geometry slice) =>
        Shapes.Factory.BuildGeometry([.. Shapes.Polygons(slice).Select(part =>
            Shapes.Factory.CreatePolygon(part.Shell, [.. part.Holes.Where(hole => Shapes.Factory.CreatePolygon(hole).Area > 1e-5 * part.Area)]))]);
}
