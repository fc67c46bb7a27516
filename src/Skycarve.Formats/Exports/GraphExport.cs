using System.Text.Json;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using Skycarve.Formats.Volumes;
using Skycarve.Geography;
using Skycarve.Graph;

namespace Skycarve.Formats.Exports;

/// <summary>The weighted graph, to look at in a GIS or to cut with METIS. Both number its vertices alike, from 1.</summary>
internal static class GraphExport
{
    public static void WriteGeoJson(Stream stream, WeightedGraph graph) => GeoJsonFeatures.Write(stream,
    [
        .. graph.Vertices.Select((vertex, i) => new Feature(
            Shapes.Factory.CreatePoint(new Coordinate(Antimeridian.Wrap(vertex.Position.Longitude), vertex.Position.Latitude)),
            new AttributesTable
            {
                { "vertex", i + 1 },
                { "name", vertex.Name ?? "" },
                { "kind", JsonNamingPolicy.SnakeCaseLower.ConvertName(vertex.Kind.ToString()) },
                { "monitoring_s", Math.Round(vertex.MonitoringS, 3) },
                { "conflict_avoidance_s", Math.Round(vertex.ConflictS, 3) },
                { "coordination_s", Math.Round(vertex.BoundaryS, 3) },
            })),
        .. graph.Edges.Select(edge => new Feature(
            Line(graph.Vertices[edge.From].Position, graph.Vertices[edge.To].Position),
            new AttributesTable
            {
                { "from", edge.From + 1 },
                { "to", edge.To + 1 },
                { "kind", "edge" },
                { "crossings", edge.Crossings },
                { "coordination_s", Math.Round(2 * edge.CoordinationS, 3) },
            })),
    ]);

    /// <summary>Weights are whole seconds. An edge with no traffic weighs 1, the least that METIS takes.</summary>
    public static void WriteMetis(Stream stream, WeightedGraph graph) => TextOutput.Lines(stream,
    [
        $"{graph.Count} {graph.Edges.Length} 011",
        .. graph.Vertices.Select((vertex, i) => (FormattableString)$"{vertex.WorkS:0}{string.Concat(graph.EdgesAt[i].Select(edge =>
            FormattableString.Invariant($" {edge.Other(i) + 1} {Math.Max(1, 2 * edge.CoordinationS):0}")))}"),
    ]);

    private static Geometry Line(GeoPoint from, GeoPoint to)
    {
        Coordinate start = new(Antimeridian.Wrap(from.Longitude), from.Latitude), end = new(Antimeridian.Wrap(to.Longitude), to.Latitude);
        if (Math.Abs(end.X - start.X) <= 180)
        {
            return Shapes.Factory.CreateLineString([start, end]);
        }
        var (before, after) = (180 - Math.Abs(start.X), 180 - Math.Abs(end.X));
        var latitude = double.Lerp(start.Y, end.Y, before == 0 ? 0 : before / (before + after));
        return Shapes.Factory.CreateMultiLineString(
        [
            Shapes.Factory.CreateLineString([start, new(Math.CopySign(180, start.X), latitude)]),
            Shapes.Factory.CreateLineString([new(Math.CopySign(180, end.X), latitude), end]),
        ]);
    }
}
