using Skycarve.Search;

namespace Skycarve.Benchmarks.Design;

/// <summary>How soon the improved genetic algorithm has a design as cheap as a rival's last. It reuses the runs of "rivals".</summary>
internal sealed class CatchUpBenchmark : IBenchmark
{
    public string Name => "catch-up";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.WriteLine("Each seed of iga races the same seed of a rival. Where the rival's design is within the limits, iga's must be too.\n");
        markdown.Header("Case", "Rival", "Its final cost", "Its time, s", "Its time to come within 1 %, s", "iga's time to reach it, s", "iga's share of its time");
        foreach (var study in options.Cases("bordeaux-peak", "bordeaux-day", "north-china-peak"))
        {
            var scenario = study.Load();
            foreach (var method in new[] { DesignMethod.Voronoi, DesignMethod.Bisection })
            {
                var races = (
                    from seed in options.Seeds(3)
                    let rival = DesignRun.Shared(study, scenario, study.Options with { Method = method, Seed = seed })
                    let cost = rival.Timeline[^1].Progress.Cost
                    let iga = DesignRun.Shared(study, scenario, study.Options with { Seed = seed })
                    select (Cost: cost, rival.Seconds, Near: rival.SecondsToReach(1.01 * cost, rival.Feasible), Reached: iga.SecondsToReach(cost, rival.Feasible))).ToList();
                markdown.Row(
                    study.Name,
                    DesignRun.NameOf(method),
                    races.Select(race => race.Cost).Spread("0.000"),
                    $"{races.Select(race => race.Seconds).Median():0.0}",
                    $"{races.Select(race => race.Near).Median():0.0}",
                    Show(races.Select(race => race.Reached)),
                    Show(races.Select(race => race.Reached / race.Seconds)));
            }
        }
    }

    private static string Show(IEnumerable<double> values) => values.Spread("0.00").Replace("Infinity", "never", StringComparison.Ordinal);
}
