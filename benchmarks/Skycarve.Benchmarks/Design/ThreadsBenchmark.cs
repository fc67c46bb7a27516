namespace Skycarve.Benchmarks.Design;

/// <summary>The same search on one thread and on two.</summary>
internal sealed class ThreadsBenchmark : IBenchmark
{
    public string Name => "threads";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.Header("Case", "One thread, s", "Two threads, s", "Speed-up", "Same design");
        foreach (var study in options.Cases("bordeaux-peak", "bordeaux-day"))
        {
            var scenario = study.Load();
            DesignRun On(int threads, int seed) => DesignRun.Of(scenario, study.Options with { Threads = threads, Seed = seed });
            var pairs = options.Seeds(3).Select(seed => (One: On(1, seed), Two: On(2, seed))).ToList();
            markdown.Row(
                study.Name,
                $"{pairs.Select(pair => pair.One.Seconds).Median():0.0}",
                $"{pairs.Select(pair => pair.Two.Seconds).Median():0.0}",
                pairs.Select(pair => pair.One.Seconds / pair.Two.Seconds).Spread("0.00"),
                ScoreColumns.HowMany(pairs, pair => Outlines(pair.One).SequenceEqual(Outlines(pair.Two))));
        }
    }

    private static IEnumerable<(string, string, double, double)> Outlines(DesignRun run) =>
        run.Result.Sectors.Volumes.Select(volume => (volume.Name, volume.Outline.AsText(), volume.MinLevel, volume.MaxLevel));
}
