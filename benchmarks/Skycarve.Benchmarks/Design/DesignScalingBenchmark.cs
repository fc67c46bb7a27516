using Skycarve.Traffic;

namespace Skycarve.Benchmarks.Design;

/// <summary>The whole command on one day's traffic, and on ten copies of it a day apart.</summary>
internal sealed class DesignScalingBenchmark : IBenchmark
{
    public string Name => "design-scaling";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.Header("Case", "Days", "Passages", "Cost", "Time, s", "Ratio", "Peak memory, MB", "Ratio");
        foreach (var study in options.Cases("bordeaux-day"))
        {
            var tracks = study.Load().Passages.Select(passage => passage.Flight).Distinct().ToList();
            var one = Design(study, tracks, days: 1);
            foreach (var (days, run) in new[] { (1, one), (10, Design(study, tracks, days: 10)) })
            {
                var (seconds, megabytes) = (run.Process.Seconds, run.Process.PeakMegabytes);
                markdown.Row(study.Name, days, run["passages"], $"{run["cost"]:0.000}",
                    $"{seconds:0.0}", $"{seconds / one.Process.Seconds:0.0}", $"{megabytes:0}", $"{megabytes / one.Process.PeakMegabytes:0.0}");
            }
        }
    }

    private static WholeRun Design(BenchmarkCase study, List<Flight> flights, int days)
    {
        using var scratch = new ScratchFolder();
        var rows =
            from day in Enumerable.Range(0, days)
            from flight in flights.Index()
            from fix in flight.Item.Fixes
            let time = DateTime.UnixEpoch.AddDays(day).AddSeconds(fix.Time)
            select $"F{day}-{flight.Index},{time:O},{fix.Position.Latitude:0.######},{fix.Position.Longitude:0.######},{100 * fix.Level:0}";
        File.WriteAllLines(scratch.At("days.csv"), rows.Prepend("flight_id,timestamp,latitude,longitude,altitude"));
        return WholeRun.Of(study with { TrafficFile = scratch.At("days.csv"), Window = study.Window with { To = study.Window.To.AddDays(days - 1) } });
    }
}
