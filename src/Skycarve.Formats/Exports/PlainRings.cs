using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Skycarve.Formats.Volumes;
using Skycarve.Geography;

namespace Skycarve.Formats.Exports;

/// <summary>Outlines for formats that know neither holes nor the antimeridian.</summary>
internal static class PlainRings
{
    /// <summary>Closed clockwise rings that together cover the outline.</summary>
    public static IEnumerable<Coordinate[]> Of(Polygon outline) =>
        Antimeridian.Split(outline).SelectMany(WithoutHoles).Select(piece => Clockwise(piece.Shell));

    public static Coordinate[] Clockwise(LinearRing ring) => Orientation.IsCCW(ring.Coordinates) ? [.. Enumerable.Reverse(ring.Coordinates)] : ring.Coordinates;

    private static IEnumerable<Polygon> WithoutHoles(Polygon outline)
    {
        // A hole too thin for a cut to pass through is a rounding error.
        if (outline.Holes.FirstOrDefault(hole => hole.EnvelopeInternal.Width > 1e-9) is not { } hole)
        {
            return [outline];
        }
        var cut = hole.EnvelopeInternal.Centre.X;
        return new[] { new Envelope(-181, cut, -91, 91), new Envelope(cut, 181, -91, 91) }
            .SelectMany(half => Shapes.Polygons(Shapes.Factory.ToGeometry(half).Intersection(outline)))
            .SelectMany(WithoutHoles);
    }
}
