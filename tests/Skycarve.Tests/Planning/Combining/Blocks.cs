using Skycarve.Airspace;
using Skycarve.Geography;
using Skycarve.Traffic;
using Skycarve.Workload;

namespace Skycarve.Tests.Planning.Combining;

/// <summary>Elementary sectors of one degree square, stacked in layers, with random traffic through them.</summary>
internal static class Blocks
{
    public static Volume At(string name, double west, double south, double bottom = 200, double top = 400) =>
        new(name, Shapes.Polygon([(west, south), (west + 1, south), (west + 1, south + 1), (west, south + 1)]), bottom, top);

    /// <summary>Columns are lettered from the south-west, row by row, and layers numbered from 1 upwards.</summary>
    public static Sectorization Grid(int across, int up, int layers) => new(
        from column in Enumerable.Range(0, across * up)
        from layer in Enumerable.Range(0, layers)
        select At($"{(char)('A' + column)}{layer + 1}", column % across, column / across, 200 + 200.0 * layer / layers, 200 + 200.0 * (layer + 1) / layers));

    public static Scenario Traffic(Sectorization sectors, int seed, double limit, params int[] flightsAnHour)
    {
        var (rng, box) = (new Rng(seed), sectors.ToRegion().Footprint.EnvelopeInternal);
        Fix Anywhere(double time) => new(time, new(rng.Between(box.MinY, box.MaxY), rng.Between(box.MinX, box.MaxX)), rng.Between(200, 400));
        var starts = flightsAnHour.SelectMany((count, hour) => Enumerable.Range(0, count).Select(_ => 3600 * hour + rng.Between(0, 2600))).ToList();
        return new([.. starts.Select((start, i) => new Flight($"F{i}", [Anywhere(start), Anywhere(start + 500), Anywhere(start + 990)]))], sectors.ToRegion())
        {
            Window = TimeWindow.FromSeconds(0, 3600 * flightsAnHour.Length),
            Settings = new() { Workload = new() { LimitSPerH = limit } },
        };
    }
}
