using Skycarve.Workload;

namespace Skycarve.Planning.Combining;

/// <summary>Chooses a scheme for each period: first the least overload and open time, then cost and change among what ties.</summary>
internal sealed class OpeningDay(ElementarySectors sectors, GroupCatalogue catalogue, IReadOnlyList<Period> periods, PlanOptions options, CancellationToken cancellation)
{
    /// <summary>Up to this many tied schemes of a stay are all weighed against those of its neighbours, which makes the plan exact.</summary>
    private const int FewTies = 1_000;

    // Of more ties, the cheapest are weighed first; then, in rounds, those of the kept ones that best fit the plan so far.
    private const int FirstChoice = 64, Kept = 4_000, AddedInARound = 16, Rounds = 4;

    /// <exception cref="InputException">The staffing is too small for any permitted scheme.</exception>
    public Scheme[] Choose(Scenario scenario)
    {
        var walls = Wall.Between(sectors, scenario);
        var loads = Map(periods, period => new PeriodLoad(scenario.During(period.Window), sectors));
        var costs = Map(loads, load => new PeriodCost(load, walls));
        double Cost(Stay stay, Scheme scheme) => stay.Periods.Sum(period => periods[period].Hours * costs[period].Of(scheme));
        double Change(int period, Scheme before, Scheme after) => options.ChangePrice * loads[period].TransferredShare(before, after);

        var stays = Stay.All(periods, options.MinDwell).ToList();
        var found = stays.Zip(Map(stays, stay => Best(stay, loads, ties: false))).ToDictionary();
        var least = stays.ToDictionary(stay => stay, stay => DayCost.Of(found[stay].Schemes[0], loads[stay.First..stay.End]));
        stays = Stay.OnCheapestChains(least, periods.Count);
        var ties = Map(stays, stay => (found[stay].IsProved ? Best(stay, loads, ties: true) : found[stay]).Schemes
            .Select(scheme => (Scheme: scheme, Cost: Cost(stay, scheme))).OrderBy(tie => tie.Cost).Take(Kept).ToList());

        var (numbers, schemes, offers) = (new Dictionary<Scheme, int>(), new List<Scheme>(), periods.Select(_ => new Dictionary<int, DayCost>()).ToArray());
        var additions = ties.Select(all => all.Take(all.Count <= FewTies ? FewTies : FirstChoice).Select(tie => tie.Scheme).ToList()).ToArray();
        Scheme[] plan = [];
        for (var round = 0; round <= Rounds && stays.Zip(additions, Offer).Sum() > 0; round++)
        {
            plan = [.. CheapestSequence.Choose<DayCost>(
                periods,
                schemes.Count,
                options.MinDwell,
                (period, scheme) => offers[period].TryGetValue(scheme, out var cost) ? cost : null,
                (period, before, after) => new(0, 0, Change(period, schemes[before], schemes[after])),
                cancellation)!.Select(scheme => schemes[scheme])];
            additions = Map([.. stays.Zip(ties)], entry => BestFits(entry.First, entry.Second));
        }
        return plan;

        List<Scheme> BestFits(Stay stay, List<(Scheme Scheme, double Cost)> all) =>
        [
            .. all.OrderBy(tie => tie.Cost
                    + (stay.First > 0 ? Change(stay.First, plan[stay.First - 1], tie.Scheme) : 0)
                    + (stay.End < plan.Length ? Change(stay.End, tie.Scheme, plan[stay.End]) : 0))
                .Take(AddedInARound).Select(tie => tie.Scheme),
            .. plan[Math.Max(0, stay.First - 1)..Math.Min(plan.Length, stay.End + 1)]
                .Where(scheme => scheme.Groups.Length <= Staffing(stay) && DayCost.Of(scheme, loads[stay.First..stay.End]).CompareTo(least[stay]) <= 0),
        ];

        int Offer(Stay stay, List<Scheme> offered)
        {
            schemes.AddRange(offered.Where(scheme => numbers.TryAdd(scheme, numbers.Count)));
            return stay.Periods.Sum(period => offered.Count(scheme => !offers[period].ContainsKey(numbers[scheme]) && offers[period].TryAdd(
                numbers[scheme], DayCost.Of(scheme, [loads[period]]) with { Rest = Cost(new(period, period + 1), scheme) })));
        }
    }

    private (List<Scheme> Schemes, bool IsProved) Best(Stay stay, PeriodLoad[] day, bool ties)
    {
        var (loads, staffing) = (day[stay.First..stay.End], Staffing(stay));
        var (schemes, isComplete) = catalogue.Groups is { } groups ? SchemeSearch.Run(sectors.All, groups, loads, staffing, ties) : ([], false);
        if (!isComplete && !catalogue.IsGiven)
        {
            var guesses = new SchemeAnnealer(sectors, catalogue, loads, new Rng(options.Seed + ((long)stay.First << 32))).Run(staffing, cancellation);
            var rank = schemes.Count == 0 || guesses.Count == 0 ? 0 : DayCost.Of(guesses[0], loads).CompareTo(DayCost.Of(schemes[0], loads));
            schemes = rank < 0 ? guesses : rank > 0 ? schemes : [.. schemes.Union(guesses)];
        }
        var scarcest = stay.Periods.Select(period => periods[period]).MinBy(period => period.MaxSectors);
        return schemes.Count > 0 ? (schemes, isComplete) : throw new InputException(
            $"The staffing for {Moments.Text(scarcest.Window)} is {staffing}, but the sectors cannot be combined into so few connected, permitted groups. Raise it, or permit larger groups.");
    }

    private int Staffing(Stay stay) => stay.Periods.Min(period => periods[period].MaxSectors);

    private TOut[] Map<TIn, TOut>(IReadOnlyList<TIn> items, Func<TIn, TOut> work) => InParallel.Map(items, work, options.Threads, cancellation);
}
