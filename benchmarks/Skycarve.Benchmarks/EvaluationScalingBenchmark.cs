using Skycarve.Airspace;
using Skycarve.Formats.Tracks;
using Skycarve.Formats.Volumes;
using Skycarve.Traffic;
using Skycarve.Workload;

namespace Skycarve.Benchmarks;

/// <summary>Passages, conflicts and a score for one day of core Europe, and for ten copies of it a day apart.</summary>
internal sealed class EvaluationScalingBenchmark : IBenchmark
{
    private const double DayS = 86_400;
    private const int Repeats = 3;

    public string Name => "evaluation-scaling";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        var study = options.Case("core-europe-peak");
        var region = new Region(AirspaceReader.Read(study.RegionFile).Volumes);
        var sectors = new Sectorization(AirspaceReader.Read(Path.Combine(study.Folder, "peers", "voronoi.geojson")).Volumes);
        var day = TrafficReader.Read([study.TrafficFile], new() { Region = region }).Flights;

        markdown.Header("Days", "Passages", "Conflicts", "Time, s", "Ratio", "Allocated, MB", "Ratio");
        var one = Cost(day, region, sectors);
        var ten = Cost([.. Enumerable.Range(0, 10).SelectMany(shift => day.Select(flight => Shifted(flight, shift)))], region, sectors);
        foreach (var (days, (score, seconds, bytes)) in new[] { (1, one), (10, ten) })
        {
            markdown.Row(days, score.Passages, score.Conflicts, $"{seconds:0.00}", $"{seconds / one.Seconds:0.0}", $"{bytes / 1e6:0}", $"{bytes / one.Bytes:0.0}");
        }
    }

    private static Flight Shifted(Flight flight, int days) => new($"{flight.Id}/{days}", [.. flight.Fixes.Select(fix => fix with { Time = fix.Time + days * DayS })]);

    private static (Score Score, double Seconds, double Bytes) Cost(IReadOnlyList<Flight> flights, Region region, Sectorization sectors)
    {
        Score Evaluate() => Evaluator.Evaluate(new(flights, region), sectors);
        var before = GC.GetTotalAllocatedBytes();
        var score = Evaluate();
        var bytes = GC.GetTotalAllocatedBytes() - before;
        return (score, Enumerable.Range(0, Repeats).Select(_ => Measure.Seconds(() => Evaluate())).Median(), bytes);
    }
}
