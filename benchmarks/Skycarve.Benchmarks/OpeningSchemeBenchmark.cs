using Skycarve.Formats.Inputs;
using Skycarve.Planning;
using Skycarve.Planning.Combining;
using Skycarve.Workload;

namespace Skycarve.Benchmarks;

/// <summary>Opening schemes of Bordeaux's and Switzerland's elementary sectors, hour by hour.</summary>
internal sealed class OpeningSchemeBenchmark : IBenchmark
{
    private static readonly (string Case, string Sectors)[] Centres =
        [("bordeaux-day", "data/bordeaux/sectors-elementary.geojson"), ("swiss-day", "data/switzerland/sectors-elementary.geojson")];

    private static readonly (string Name, PlanOptions Options)[] Variants =
    [
        ("default", new()),
        ("change is free", new() { ChangePrice = 0 }),
        ("stay 2 h", new() { MinDwell = TimeSpan.FromHours(2) }),
        ("at most 3 open", new() { MaxSectors = [3] }),
    ];

    public string Name => "opening-schemes";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.WriteLine("Right prisms, 60-minute periods. Times are for planning and scoring, with the files already read.\n");
        markdown.Header("Case", "Sectors", "Groups", "Options", "Open in each hour", "Sector-hours", "Hours over the limit", "Highest load, s/h", "Mean cost", "Mean transferred share", "Time, s");
        foreach (var (name, file) in Centres.Where(centre => options.CaseNames.Count == 0 || options.CaseNames.Contains(centre.Case)))
        {
            var study = options.Case(name);
            var inputs = LoadedInputs.Load(new() { Traffic = [study.TrafficFile], Region = study.RegionFile, Sectors = options.At(file) }, new(), study.Window.From, study.Window.To);
            var groups = new GroupCatalogue(new(inputs.Current!), null).Groups?.Length;
            foreach (var (variant, planOptions) in Variants)
            {
                var scenario = new Scenario(inputs.Scenario.Flights, inputs.Scenario.Region) { Window = study.Window };
                var plan = new DayPlan([]);
                var seconds = Measure.Seconds(() => plan = SectorCombiner.Plan(scenario, inputs.Current!, planOptions));
                var scores = plan.Periods.Select(period => period.Score).ToList();
                markdown.Row(
                    name, inputs.Current!.Names.Count, groups, variant, string.Join(' ', scores.Select(score => score.Sectors)), plan.SectorHours,
                    scores.Count(score => score.MaxLoadSPerH > scenario.Settings.Workload.LimitSPerH), $"{scores.Max(score => score.MaxLoadSPerH):0}",
                    $"{scores.Average(score => score.Cost):0.000}", $"{plan.MeanTransferredShare:0.000}", $"{seconds:0.0}");
            }
        }
    }
}
