using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace Skycarve.Geography;

/// <summary>The one geometry factory, set to the robust overlay, and the operations that every part needs.</summary>
internal static class Shapes
{
    public static GeometryFactory Factory { get; } = new NtsGeometryServices(GeometryOverlay.NG).CreateGeometryFactory();

    public static Geometry Union(IEnumerable<Geometry> parts) =>
        OverlayNGRobust.Union(parts.ToList()) ?? Factory.CreatePolygon();

    public static IEnumerable<Polygon> Polygons(Geometry geometry) =>
        PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    /// <summary>A polygon through the given corners; the first is not repeated at the end.</summary>
    public static Polygon Polygon(IEnumerable<(double X, double Y)> corners)
    {
        var ring = corners.Select(corner => new Coordinate(corner.X, corner.Y)).ToList();
        return Factory.CreatePolygon([.. ring, ring[0].Copy()]);
    }
}
