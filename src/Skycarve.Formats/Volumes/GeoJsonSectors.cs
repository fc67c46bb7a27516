using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Formats.Volumes;

/// <summary>Writes sectors as GeoJSON (RFC 7946).</summary>
public static class GeoJsonSectors
{
    /// <summary>
    /// Writes one feature a volume, with <c>name</c>, <c>min_fl</c> and <c>max_fl</c>, split at the antimeridian.
    /// Coordinates are not rounded: a junction that lies on a neighbour's edge would leave it. The stream stays open.
    /// </summary>
    public static void Write(Stream stream, Sectorization sectors) =>
        GeoJsonFeatures.Write(stream, sectors.Volumes.Select(volume => new Feature(
            Geometry(volume.Outline),
            new AttributesTable { { "name", volume.Name }, { "min_fl", volume.MinLevel }, { "max_fl", volume.MaxLevel } })));

    internal static Geometry Geometry(Polygon outline) => Shapes.Factory.BuildGeometry(Antimeridian.Split(outline));
}
