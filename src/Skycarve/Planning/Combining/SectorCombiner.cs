using Skycarve.Airspace;
using Skycarve.Workload;

namespace Skycarve.Planning.Combining;

/// <summary>Plans a day by combining fixed elementary sectors, for centres that cannot redraw their borders.</summary>
public static class SectorCombiner
{
    /// <summary>
    /// Chooses connected groups of <paramref name="sectors"/> for each period. Over the whole day it takes the least overload,
    /// then the fewest sector-hours, then the least sum of cost times hours and <see cref="PlanOptions.ChangePrice"/> times
    /// transferred share. A period that stays overloaded shows it in its score.
    /// </summary>
    /// <param name="scenario">The traffic, and the window to plan.</param>
    /// <param name="sectors">At most 128 elementary sectors.</param>
    /// <param name="options">Periods, staffing, least stay and price of change. Layers and effort play no part.</param>
    /// <param name="permitted">The groups that may open, besides each sector alone. By default, every right prism.</param>
    /// <param name="cancellation">Stops the work by throwing.</param>
    /// <exception cref="InputException">An option or a group is invalid, or no permitted scheme fits the staffing.</exception>
    public static DayPlan Plan(
        Scenario scenario, Sectorization sectors, PlanOptions? options = null, IReadOnlyList<SectorGroup>? permitted = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var periods = Periods.Cut(scenario.Window, options);
        var elementary = new ElementarySectors(sectors);
        var catalogue = new GroupCatalogue(elementary, permitted);
        var schemes = new OpeningDay(elementary, catalogue, periods, options, cancellation).Choose(scenario);

        var volumes = schemes.SelectMany(scheme => scheme.Groups).Distinct().ToDictionary(group => group, group => group.Count == 1
            ? elementary.Volumes[group.First]
            : GroupVolumes.Dissolve(catalogue.NameOf(group), [.. group.ToArray().SelectMany(sector => elementary.Volumes[sector])]));
        var designs = schemes.Distinct().ToDictionary(scheme => scheme, scheme => new Sectorization(scheme.Groups.SelectMany(group => volumes[group])));
        return new(InParallel.Map([.. Enumerable.Range(0, periods.Count)], Score, options.Threads, cancellation));

        PlanPeriod Score(int period)
        {
            var (during, design) = (scenario.During(periods[period].Window), designs[schemes[period]]);
            var share = period == 0 ? 0 : Transfer.Between(during, designs[schemes[period - 1]], design).Share;
            return new(during.Window, design, Evaluator.Evaluate(during, design), share);
        }
    }
}
