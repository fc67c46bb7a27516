using Skycarve.Search;
using Skycarve.Workload;

namespace Skycarve.Benchmarks.Dynamic;

/// <summary>What a redesign gains for each share of flight time that it may move.</summary>
internal sealed class MaxChangeBenchmark : IBenchmark
{
    public string Name => "max-change";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.Header("Case", "May move", "Moved", "Cost", "Balance", "Hand-offs", "Limits broken");
        foreach (var study in options.Cases("bordeaux-day"))
        {
            var (scenario, existing) = (study.Load(), BenchmarkCase.ReadSectors(study.CurrentFile!));
            var today = Evaluator.Evaluate(scenario, existing);
            markdown.Row(study.Name, "existing", "", $"{today.Cost:0.000}", $"{today.BalanceIndex:0.000}", today.Handoffs, "");
            foreach (var share in new[] { 0.05, 0.10, 0.25 })
            {
                var results = options.Seeds(1).Select(seed => Designer.Design(scenario, study.Options with { Start = existing, MaxChange = share, Seed = seed })).ToList();
                markdown.Row(
                    study.Name,
                    $"{share:0.00}",
                    results.Select(result => Transfer.Between(scenario, existing, result.Sectors).Share).Spread("0.000"),
                    results.Select(result => result.Score.Cost).Spread("0.000"),
                    results.Select(result => result.Score.BalanceIndex).Spread("0.000"),
                    results.Select(result => (double)result.Score.Handoffs).Spread("0"),
                    string.Join(", ", results.SelectMany(result => result.Breaches).Select(breach => breach.Split(' ')[0]).Distinct().DefaultIfEmpty("none")));
            }
        }
    }
}
