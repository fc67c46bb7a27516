using Skycarve.Formats.Results;
using Skycarve.Workload;

namespace Skycarve.Web.Workbench;

/// <summary>The workbench edits one design, so of a plan it takes one period, with that period's traffic.</summary>
internal static class BusiestPeriod
{
    public static Study Of(Study study)
    {
        if (study.Plan?.Periods.MaxBy(period => period.Score.BySector.Sum(sector => sector.LoadSPerH)) is not { } busiest)
        {
            return study;
        }
        var scenario = study.Scenario.During(busiest.Window);
        return study with
        {
            Plan = null,
            Scenario = scenario,
            Sectors = busiest.Sectors,
            Score = busiest.Score,
            CurrentScore = study.CurrentSectors is { } current ? Evaluator.Evaluate(scenario, current) : null,
            CoverageFaults = study.CurrentSectors is { } given ? CoverageFault.FindAll(scenario, given, holesAreGaps: study.Inputs?.Region is null) : [],
            Warnings = [$"These are the sectors and the traffic of a plan's busiest period, {Moments.Text(busiest.Window)}.", .. study.Warnings],
        };
    }
}
