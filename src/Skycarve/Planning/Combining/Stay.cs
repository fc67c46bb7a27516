namespace Skycarve.Planning.Combining;

/// <summary>Periods in a row that one scheme could serve: long enough for the least stay, and too short to be two such.</summary>
/// <param name="First">Its first period.</param>
/// <param name="End">The period after its last.</param>
internal readonly record struct Stay(int First, int End)
{
    public IEnumerable<int> Periods => Enumerable.Range(First, End - First);

    /// <summary>Every plan is a chain of these, where neighbours may have the same scheme.</summary>
    public static IEnumerable<Stay> All(IReadOnlyList<Period> periods, TimeSpan least)
    {
        bool Lasts(int first, int end) => Planning.Periods.IsLongEnough(periods, first, end, least);
        return Enumerable.Range(0, periods.Count).Where(first => first == 0 || Lasts(0, first)).SelectMany(first =>
        {
            var ends = Enumerable.Range(first + 1, periods.Count - first).Where(end => Lasts(first, end)).ToList();
            return ends.TakeWhile(end => !Lasts(ends[0], end)).Where(end => end == periods.Count || Lasts(end, periods.Count)).Select(end => new Stay(first, end));
        });
    }

    /// <summary>The stays that are links in some cheapest chain through the day.</summary>
    public static List<Stay> OnCheapestChains(IReadOnlyDictionary<Stay, DayCost> costs, int periods)
    {
        var before = Cheapest(costs.OrderBy(stay => stay.Key.First).Select(stay => (stay.Key.First, stay.Key.End, stay.Value)), 0);
        var after = Cheapest(costs.OrderByDescending(stay => stay.Key.End).Select(stay => (stay.Key.End, stay.Key.First, stay.Value)), periods);
        return [.. costs.Keys.Where(stay => before.TryGetValue(stay.First, out var head) && after.TryGetValue(stay.End, out var tail) && head + costs[stay] + tail == before[periods])];
    }

    private static Dictionary<int, DayCost> Cheapest(IEnumerable<(int From, int To, DayCost Cost)> links, int start)
    {
        var least = new Dictionary<int, DayCost> { [start] = default };
        foreach (var (from, to, cost) in links.Where(link => least.ContainsKey(link.From)))
        {
            if (!least.TryGetValue(to, out var held) || (least[from] + cost).CompareTo(held) < 0)
            {
                least[to] = least[from] + cost;
            }
        }
        return least;
    }
}
