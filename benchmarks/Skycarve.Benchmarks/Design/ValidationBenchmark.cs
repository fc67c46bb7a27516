using Skycarve.Traffic;
using Skycarve.Workload;

namespace Skycarve.Benchmarks.Design;

/// <summary>How much of a design's gain over the existing sectors holds on traffic that the search did not see.</summary>
internal sealed class ValidationBenchmark : IBenchmark
{
    private static readonly TimeSpan LongestPeak = TimeSpan.FromHours(6);

    public string Name => "validation";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.WriteLine("A peak's design is scored on as long a window just before it. A day's is fitted to its first half and scored on the second.\n");
        markdown.Header(["Case", "Window, UTC", "Passages", "Design", .. ScoreColumns.Names]);
        foreach (var study in options.Cases("bordeaux-peak", "bordeaux-day"))
        {
            var (seen, unseen) = Windows(study.Window);
            var fitted = (study with { Window = seen }).Load();
            var designs = options.Seeds(3).Select(seed => DesignRun.Of(fitted, study.Options with { Seed = seed }).Result.Sectors).ToList();
            foreach (var (role, scenario) in new[] { ("seen", fitted), ("unseen", (study with { Window = unseen }).Load()) })
            {
                object[] where = [study.Name, $"{role}, {scenario.Window.From:HH:mm}–{scenario.Window.To:HH:mm}", scenario.Passages.Count];
                if (study.CurrentFile is not null)
                {
                    markdown.Row([.. where, "existing sectors", .. ScoreColumns.Of(Evaluator.Evaluate(scenario, BenchmarkCase.ReadSectors(study.CurrentFile)))]);
                }
                markdown.Row([.. where, "**skycarve**", .. ScoreColumns.Of([.. designs.Select(sectors => Evaluator.Evaluate(scenario, sectors))])]);
            }
        }
    }

    private static (TimeWindow Seen, TimeWindow Unseen) Windows(TimeWindow window)
    {
        var middle = window.From + window.Duration / 2;
        return window.Duration <= LongestPeak
            ? (window, new(window.From - window.Duration, window.From))
            : (window with { To = middle }, window with { From = middle });
    }
}
