using System.Globalization;
using Skycarve.Airspace;
using Skycarve.Search;
using Skycarve.Workload;

namespace Skycarve.Planning;

/// <summary>Plans the number and shape of sectors through a day.</summary>
public static class Planner
{
    /// <summary>
    /// Chooses each period's sectors for the day as a whole: first no overload that the staffing can avoid, then the
    /// least sum of sector-hours, the price of change and a small weight on each period's cost.
    /// </summary>
    /// <param name="scenario">The traffic, the region and the day.</param>
    /// <param name="options">The periods, the staffing and the price of change.</param>
    /// <param name="progress">Told the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work by throwing, since half a plan is of no use.</param>
    /// <exception cref="InputException">There is no traffic at all, or an option is out of range.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static DayPlan Plan(Scenario scenario, PlanOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var day = new Day(scenario, options, cancellation);
        var (pool, rng) = (new DesignPool(day), new Rng(options.Seed));
        progress?.Report(0.02);

        var free = FreeDesigns.Of(day);
        pool.Add(free.Select((map, period) => (map, period..(period + 1))));
        progress?.Report(0.3);

        // Each round derives designs from their neighbours in time; the choice among all of them is then made afresh.
        var (needs, chosen) = (free.Select(map => map.Sectors).ToArray(), free);
        const int Rounds = 2;
        for (var round = 1; round <= Rounds; round++)
        {
            pool.Add(Sweep.All(day, needs, chosen, rng));
            chosen = pool.Choose();
            needs = [.. needs.Zip(chosen, (need, map) => Math.Min(need, map.Sectors))];
            progress?.Report(0.3 + 0.68 * round / Rounds);
        }
        var plan = Named(day, pool.ChooseConfirmed());
        progress?.Report(1);
        return plan;
    }

    private static DayPlan Named(Day day, Sectorization[] designs)
    {
        var periods = new List<PlanPeriod>();
        foreach (var (period, scenario) in day.Scenarios.Index())
        {
            var (sectors, moved) = (designs[period], 0.0);
            if (periods is [.., var before])
            {
                var fresh = Enumerable.Range(1, int.MaxValue - 1).Select(number => "S" + number.ToString("D2", CultureInfo.InvariantCulture));
                var spare = fresh.Except(before.Sectors.Names).Take(sectors.Names.Count);
                sectors = sectors == designs[period - 1] ? before.Sectors : Naming.After(scenario, before.Sectors, sectors, before.Sectors.Names.Concat(spare));
                moved = Transfer.Between(scenario, before.Sectors, sectors).Share;
            }
            periods.Add(new(scenario.Window, sectors, Evaluator.Evaluate(scenario, sectors), moved));
        }
        return new(periods);
    }
}
