using Skycarve.Search;
using Skycarve.Workload;

namespace Skycarve.Benchmarks.Design;

/// <summary>The method with one part left out at a time, each given the time that the whole method took.</summary>
internal sealed class AblationBenchmark : IBenchmark
{
    private static readonly (string Name, Ablation Without)[] Variants =
    [
        ("without crossover", Ablation.Crossover),
        ("without repair", Ablation.Repair),
        ("without border refinement", Ablation.BorderRefinement),
        ("local search alone", Ablation.Evolution),
    ];

    public string Name => "ablation";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.WriteLine("A variant that ends early starts again with another seed and keeps its best design; one that needs longer is stopped. "
            + "Populations compete only when the count is open.\n");
        markdown.Header("Case", "Count", "Variant", "Sectors", "Cost", "Within limits", "Time, s");
        foreach (var study in options.Cases("bordeaux-peak", "north-china-peak"))
        {
            var (scenario, seeds) = (study.Load(), options.Seeds(5));
            void Compare(DesignOptions design, params (string Name, Ablation Without)[] variants)
            {
                var whole = seeds.Select(seed => DesignRun.Shared(study, scenario, design with { Seed = seed })).ToList();
                Row("whole method", whole);
                foreach (var (name, without) in variants)
                {
                    Row(name, [.. seeds.Zip(whole, (seed, run) => BestWithin(run.Seconds, scenario, design with { Seed = seed, Without = without }))]);
                }

                void Row(string name, List<DesignRun> runs) => markdown.Row(
                    study.Name, design.Count is null ? "open" : "given", name,
                    runs.Select(run => (double)run.Result.Score.Sectors).Spread("0.#"),
                    runs.Select(run => run.Result.Score.Cost).Spread("0.000"),
                    ScoreColumns.HowMany(runs, run => run.Feasible),
                    $"{runs.Select(run => run.Seconds).Median():0.0}");
            }

            Compare(study.Options, Variants);
            Compare(study.Options with { Count = null, Strict = false }, ("without competing populations", Ablation.CompetingPopulations));
        }
    }

    private static DesignRun BestWithin(double seconds, Scenario scenario, DesignOptions options)
    {
        var (runs, spent) = (new List<DesignRun>(), 0.0);
        while (spent < 0.95 * seconds)
        {
            runs.Add(DesignRun.Of(scenario, options with { Seed = options.Seed + 1000 * runs.Count, TimeLimit = TimeSpan.FromSeconds(seconds - spent) }));
            spent += runs[^1].Seconds;
        }
        return runs.MinBy(run => (!run.Feasible, run.Result.Score.Sectors, run.Result.Score.Cost))! with { Seconds = spent };
    }
}
