using Skycarve.Workload;

namespace Skycarve.Benchmarks.Design;

/// <summary>The command line as users run it, seed after seed, beside the existing sectors and the peers.</summary>
internal sealed class QualityBenchmark : IBenchmark
{
    private const int ManySectors = 30;

    public string Name => "quality";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.WriteLine("Medians over seeds, with the range in brackets. Time and memory are those of the whole process.\n");
        markdown.Header(["Case", "Design", .. ScoreColumns.Names, "Within limits", "Referee's check", "Time, s", "Peak memory, MB"]);
        foreach (var study in options.Cases("bordeaux-peak", "bordeaux-day", "north-china-peak", "swiss-day", "core-europe-peak"))
        {
            var scenario = study.Load();
            foreach (var (name, sectors) in study.GivenDesigns())
            {
                var score = Evaluator.Evaluate(scenario, sectors);
                markdown.Row([study.Name, name, .. ScoreColumns.Of(score), study.MeetsLimits(scenario, score) ? "yes" : "no", "", "", ""]);
            }
            var runs = options.Seeds(study.Options.Count > ManySectors ? 3 : 10).Select(seed => Design(options, study, scenario, seed)).ToList();
            markdown.Row(
            [
                study.Name, "**skycarve**", .. ScoreColumns.Of([.. runs.Select(run => run.Score)]),
                ScoreColumns.HowMany(runs, run => run.Process.ExitCode == 0),
                runs.Exists(run => run.Passes is null) ? "not run" : ScoreColumns.HowMany(runs, run => run.Passes == true),
                runs.Select(run => run.Process.Seconds).Spread("0.0"),
                $"{runs.Max(run => run.Process.PeakMegabytes):0}",
            ]);
        }
    }

    private static (ProcessRun Process, Score Score, bool? Passes) Design(BenchmarkOptions options, BenchmarkCase study, Scenario scenario, int seed)
    {
        using var scratch = new ScratchFolder();
        var process = ProcessRun.Design([.. study.Arguments(), "--seed", $"{seed}", "--out", scratch.At("out")]);
        var sectors = scratch.At(Path.Combine("out", "sectors.geojson"));
        return (process, Evaluator.Evaluate(scenario, BenchmarkCase.ReadSectors(sectors)), Check(options.At("referee/referee"), study, sectors, seed));
    }

    /// <summary>The referee's verdict, whose reasons go to the error stream. Null where it is absent or cannot start.</summary>
    private static bool? Check(string referee, BenchmarkCase study, string sectors, int seed)
    {
        if (!File.Exists(referee))
        {
            return null;
        }
        var run = ProcessRun.Of(referee, [study.Folder, sectors, "--check"]);
        Console.Error.WriteLine($"seed {seed}, {(run.Output + run.Errors).TrimEnd().Split('\n')[^1]}");
        return run.ExitCode switch { 0 => true, 1 => false, _ => null };
    }
}
