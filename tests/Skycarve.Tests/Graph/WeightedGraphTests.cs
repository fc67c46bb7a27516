using NetTopologySuite.Coverage;
using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Geography;
using Skycarve.Graph;
using Skycarve.Traffic;
using Skycarve.Workload;

namespace Skycarve.Tests.Graph;

public class WeightedGraphTests
{
    private static readonly Region Box = new([new Volume("BOX", Shapes.Polygon([(-2, -2), (2, -2), (2, 2), (-2, 2)]), 0, 999)]);

    [Theory]
    [InlineData(1, true, 5)]
    [InlineData(2, true, 5)]
    [InlineData(3, true, 179.5)]
    [InlineData(4, false, 5)]
    public void Cells_are_simple_polygons_that_tile_the_frame_exactly(int seed, bool ragged, double longitude)
    {
        var scenario = RandomSky.Scenario(seed, ragged: ragged, longitude: longitude);

        var graph = WeightedGraph.Build(scenario, 5);

        Assert.InRange(graph.Count, 5 * 22, 5 * 45);
        Assert.All(graph.Cells, cell => Assert.True(cell.IsValid && cell.NumInteriorRings == 0));
        Assert.True(CoverageValidator.IsValid([.. graph.Cells]));
        Assert.Equal(scenario.Region.Footprint.Area, graph.Cells.Sum(cell => cell.Area), 9);
        Assert.Equal(0, Shapes.Union(graph.Cells).SymmetricDifference(scenario.Region.Footprint).Area, 9);
        foreach (var (vertex, about) in graph.Vertices.Index())
        {
            Assert.True(graph.Cells[vertex].Contains(new Point(about.Position.Longitude, about.Position.Latitude)));
            Assert.Equal(vertex, graph.VertexAt(about.Position));
            Assert.Equal(
                Enumerable.Range(0, graph.Count).Where(other => graph.Cells[vertex].Relate(graph.Cells[other], "F***1****")),
                graph.Neighbours[vertex].Order());
        }
    }

    [Fact]
    public void A_given_frame_is_tiled_in_place_of_the_region()
    {
        var frame = Shapes.Polygon([(2.5, 43), (7.5, 43), (7.5, 47), (2.5, 47)]);

        var graph = WeightedGraph.Build(RandomSky.Scenario(1), 4, frame);

        Assert.Equal(20, graph.Cells.Sum(cell => cell.Area), 9);
    }

    [Fact]
    public void A_region_in_two_parts_and_without_traffic_still_has_a_graph()
    {
        var region = new Region([.. Box.Volumes, new Volume("FAR", Shapes.Polygon([(3, -2), (4, -2), (4, 2), (3, 2)]), 0, 999)]);

        var graph = WeightedGraph.Build(new Scenario([], region), 3);

        Assert.Equal(24, graph.Cells.Sum(cell => cell.Area), 9);
        Assert.All(graph.Vertices, vertex => Assert.Equal(0, vertex.WorkS));
    }

    [Fact]
    public void One_flight_puts_its_work_on_the_vertices_and_edges_that_it_passes()
    {
        var graph = WeightedGraph.Build(new Scenario([Eastbound(latitude: 0)], Box), 2);

        // It spends 2,400 s inside: 40 minutes at 3 s each, and 10 s at either end.
        var route = Assert.Single(graph.Routes);
        Assert.Equal(120, graph.Vertices.Sum(vertex => vertex.MonitoringS), 1);
        Assert.Equal(20, graph.Vertices.Sum(vertex => vertex.BoundaryS));
        Assert.Equal(10.0 * (route.Vertices.Length - 1), graph.Edges.Sum(edge => edge.CoordinationS));
        foreach (var (step, vertex) in route.Vertices.Index())
        {
            var longitude = (route.Times[step] + route.Times[step + 1]) / 2 / 600 - 3;
            Assert.True(graph.Cells[vertex].Intersects(new Point(longitude, 0)));
        }
    }

    [Fact]
    public void Key_points_whose_discs_overlap_are_one_vertex_and_no_border_enters_a_disc()
    {
        KeyPoint[] points = [new("A", new(0, 0)), new("B", new(0, 8 / 60.0)), new("C", new(0, 20 / 60.0))];

        var graph = WeightedGraph.Build(new Scenario([], Box) { KeyPoints = points }, 2);

        var vertices = Array.ConvertAll(points, point => graph.VertexAt(point.Position));
        Assert.Equal(vertices[0], vertices[1]);
        Assert.NotEqual(vertices[1], vertices[2]);
        Assert.Equal("C", graph.Vertices[vertices[2]].Name);
        Assert.All(points.Zip(vertices), pair =>
            Assert.True(60 * graph.Cells[pair.Second].Boundary.Distance(new Point(pair.First.Position.Longitude, 0)) > 4.99));
    }

    [Fact]
    public void A_chain_of_overlapping_discs_does_not_swallow_a_sector()
    {
        KeyPoint[] chain = [.. Enumerable.Range(-14, 29).Select(step => new KeyPoint($"P{step}", new(0, step * 8 / 60.0)))];

        var graph = WeightedGraph.Build(new Scenario([Eastbound(latitude: 0)], Box) { KeyPoints = chain }, 1);

        Assert.InRange(chain.Select(point => graph.VertexAt(point.Position)).Distinct().Count(), 10, 20);
        Assert.InRange(graph.Vertices.Max(vertex => vertex.MonitoringS), 0, 0.1 * 140);
    }

    [Fact]
    public void Waypoints_become_vertices()
    {
        var (west, east) = (new KeyPoint("WEST", new(0, -1)), new KeyPoint("EAST", new(0, 1)));

        var graph = WeightedGraph.Build(new Scenario([Eastbound(latitude: 0)], Box) { Airways = [new("A1", west, east)] }, 2);

        Assert.Equal(["EAST", "WEST"], graph.Vertices.Where(vertex => vertex.Kind == VertexKind.Waypoint).Select(vertex => vertex.Name).Order());
    }

    [Fact]
    public void The_place_where_two_flows_cross_becomes_a_vertex()
    {
        var northbound = new Flight("N", [new(0, new(-3, 0.5), 200), new(3600, new(3, 0.5), 200)]);

        var graph = WeightedGraph.Build(new Scenario([Eastbound(latitude: 0), northbound], Box), 4);

        var crossing = Assert.Single(graph.Vertices, vertex => vertex.Kind == VertexKind.Crossing);
        Assert.InRange(crossing.Position.Longitude, 0.43, 0.57);
        Assert.InRange(crossing.Position.Latitude, -0.07, 0.07);
    }

    [Theory]
    [InlineData(1 / 60.0, 10)]
    [InlineData(4 / 60.0, 0)]
    public void A_border_is_priced_only_inside_the_corridor_of_a_route(double latitude, double skirts)
    {
        var scenario = new Scenario([Eastbound(latitude)], Box);
        Site[] sites = [new(new(0, 50), VertexKind.Filler), new(new(0, -50), VertexKind.Filler)];

        var graph = new GraphBuilder(scenario, new(Box, null), sites).Build(2);

        Assert.Equal(skirts, Assert.Single(graph.Edges).Skirts, 1);
    }

    private static Flight Eastbound(double latitude) => new("E", [new(0, new(latitude, -3), 300), new(3600, new(latitude, 3), 300)]);
}
