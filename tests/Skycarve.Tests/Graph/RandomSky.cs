using Skycarve.Airspace;
using Skycarve.Geography;
using Skycarve.Graph;
using Skycarve.Traffic;
using Skycarve.Workload;

namespace Skycarve.Tests.Graph;

/// <summary>Seeded scenarios for the tests of the graph and of the searches on it.</summary>
internal static class RandomSky
{
    /// <summary>A region 4° wide and 3° high, a box or a ragged star, crossed by flights with one turn each.</summary>
    public static Scenario Scenario(int seed, int flights = 60, bool ragged = true, double longitude = 5)
    {
        var rng = new Rng(seed);
        var corners = ragged
            ? Enumerable.Range(0, 24).Select(corner => (Angle: corner * Math.Tau / 24, Reach: rng.Between(0.45, 1)))
                .Select(corner => (longitude + 2 * corner.Reach * Math.Cos(corner.Angle), 45 + 1.5 * corner.Reach * Math.Sin(corner.Angle)))
            : [(longitude - 2, 43.5), (longitude + 2, 43.5), (longitude + 2, 46.5), (longitude - 2, 46.5)];
        var region = new Region([new Volume("REGION", Shapes.Polygon(corners), 200, 500)]);
        return new(Enumerable.Range(0, flights).Select(number => Flight(number, longitude, rng)), region) { Window = TimeWindow.FromSeconds(1200, 4800) };
    }

    /// <summary>The sectors that are the unions of the cells with each label.</summary>
    public static Sectorization Dissolve(WeightedGraph graph, int[] labels) => new(
        from vertex in Enumerable.Range(0, graph.Count)
        group graph.Cells[vertex] by labels[vertex] into sector
        from outline in Shapes.Polygons(Shapes.Union(sector))
        select new Volume($"S{sector.Key:00}", outline, 200, 500));

    /// <summary>Whether the labels make that many polygons, none with a hole. It uses the cells' shapes, not the graph's adjacency.</summary>
    public static bool IsSound(WeightedGraph graph, int[] labels, int count)
    {
        var sectors = Dissolve(graph, labels);
        return sectors.Names.Count == count && sectors.Volumes.Count == count && sectors.Volumes.All(volume => volume.Outline.NumInteriorRings == 0);
    }

    private static Flight Flight(int number, double longitude, Rng rng)
    {
        var (start, level, bearing) = (rng.Between(0, 3600), 300 + 10 * rng.Next(8), rng.Between(0, Math.Tau));
        GeoPoint Away(double angle) => new(45 + 2.2 * Math.Sin(angle), Math.IEEERemainder(longitude + 3 * Math.Cos(angle), 360));
        var turn = new GeoPoint(rng.Between(44, 46), Math.IEEERemainder(longitude + rng.Between(-1.3, 1.3), 360));
        return new($"F{number}", [new(start, Away(bearing), level), new(start + 1050, turn, level), new(start + 2100, Away(bearing + rng.Between(2.6, 3.7)), level)]);
    }
}
