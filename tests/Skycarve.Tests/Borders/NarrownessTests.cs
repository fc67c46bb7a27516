using Skycarve.Borders;
using Skycarve.Geography;
using Skycarve.Workload;

namespace Skycarve.Tests.Borders;

public class NarrownessTests
{
    /// <summary>Anticlockwise, in miles: a square, then a wedge whose tip is cut off by one edge and by two.</summary>
    public static TheoryData<double[]> Outlines => new()
    {
        new[] { 0, 0, 40, 0, 40, 40, 0.0, 40 },
        new[] { 0, 0, 0, 48, -42, 48, -3.0, 0 },
        new[] { 0, 0, 0, 48, -42, 48, -3, 1, -1.3, 0 },
    };

    [Theory]
    [MemberData(nameof(Outlines))]
    public void The_estimate_of_a_convex_shape_agrees_with_buffering_it(double[] corners)
    {
        Vec[] ring = [.. corners.Chunk(2).Select(pair => new Vec(pair[0], pair[1]))];
        var buffered = MapGeometry.NarrowParts(Shapes.Polygon(ring.Select(point => (point.X, point.Y))), 10).Sum(part => part.Area);

        Assert.InRange(Narrowness.CornerLoss(ring, [.. ring.Select(_ => true)], 10) / buffered, 0.97, 1.08);
    }
}
