using System.Text.Json;
using Skycarve.Airspace;
using Skycarve.Formats.Volumes;
using Skycarve.Planning;
using Skycarve.Search;
using Skycarve.Workload;

namespace Skycarve.Benchmarks.Dynamic;

/// <summary>A day plan, against the existing sectors and against designing each hour by itself.</summary>
internal sealed class PlanBenchmark : IBenchmark
{
    public string Name => "plan";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        var (study, peak) = (options.Case("bordeaux-day"), options.Case("bordeaux-peak"));
        var day = study.Load();
        var hours = Periods.Cut(day.Window, new()).Select(period => day.During(period.Window)).ToList();
        Designer.Design(peak.Load(), peak.Options with { Effort = Effort.Quick });
        var peakScenario = peak.Load();
        var oneDesign = Measure.Seconds(() => Designer.Design(peakScenario, peak.Options));

        markdown.WriteLine($"One design of {peak.Name} took {oneDesign:0.0} s.\n");
        markdown.Header("Sectors", "Sector-hours", "Mean transferred share", "Mean cost", "Hours outside a limit", "By the referee", "Time, s", "Time ÷ one design");
        Row("existing", false, () => [.. hours.Select(_ => BenchmarkCase.ReadSectors(study.CurrentFile!))]);
        Row("each hour by itself", false, () => [.. hours.Select(hour => Designer.Design(hour, new() { Effort = options.Effort }).Sectors)]);
        foreach (var seed in options.Seeds(3))
        {
            Row($"plan, seed {seed}", seed == 1, () => [.. Planner.Plan(day, new() { Effort = options.Effort, Seed = seed }).Periods.Select(period => period.Sectors)]);
        }

        void Row(string name, bool refereed, Func<Sectorization[]> make)
        {
            Sectorization[] designs = [];
            var seconds = Measure.Seconds(() => designs = make());
            var scores = hours.Zip(designs, Evaluator.Evaluate).ToList();
            var outside = scores.Count(score => name == "existing"
                ? score.MaxLoadSPerH > day.Settings.Workload.LimitSPerH
                : HardConstraints.Breaches(score, day.Settings, false, false, true, checkBalance: false).Count > 0);
            markdown.Row(
                name,
                scores.Sum(score => score.Sectors),
                $"{hours.Index().Skip(1).Average(hour => Transfer.Between(hour.Item, designs[hour.Index - 1], designs[hour.Index]).Share):0.000}",
                $"{scores.Average(score => score.Cost):0.00}",
                outside,
                refereed && File.Exists(options.At("referee/referee")) ? hours.Zip(designs).Count(pair => !RefereePasses(options, study, pair.First, pair.Second)) : "",
                $"{seconds:0.0}",
                $"{seconds / oneDesign:0.0}");
        }
    }

    private static bool RefereePasses(BenchmarkOptions options, BenchmarkCase study, Scenario hour, Sectorization sectors)
    {
        using var scratch = new ScratchFolder();
        using (var file = File.Create(scratch.At("sectors.geojson")))
        {
            GeoJsonSectors.Write(file, sectors);
        }
        var run = ProcessRun.Of(options.At("referee/referee"), [study.Folder, scratch.At("sectors.geojson"), "--json", "--period", $"{hour.Window.From:O}", $"{hour.Window.To:O}"]);
        using var json = JsonDocument.Parse(run.Output);
        double Figure(string name) => json.RootElement[0].GetProperty(name).GetDouble();
        var shape = hour.Settings.Shape;
        return Figure("max_load_s_per_h") <= hour.Settings.Workload.LimitSPerH && Figure("broken_sectors") == 0 && Figure("misfit") <= shape.MaxMisfit
            && Figure("solidity") >= shape.MinSolidity && Figure("narrow_share") <= shape.MaxNarrowShare && Figure("inner_edges") <= shape.MaxInnerEdges;
    }
}
