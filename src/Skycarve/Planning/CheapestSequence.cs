using System.Numerics;

namespace Skycarve.Planning;

/// <summary>Picks one candidate design for each period so that the whole day costs least: a dynamic programme.</summary>
internal static class CheapestSequence
{
    /// <summary>Each period's candidate, or null where no sequence is allowed. Ties go to staying, then to the lower number.</summary>
    /// <typeparam name="TCost">A number, or a tuple that compares by rank. Its default is zero.</typeparam>
    /// <param name="periods">The day.</param>
    /// <param name="candidates">How many designs there are. They are numbered alike in all periods.</param>
    /// <param name="leastStay">How long a design must stay, the first and the last too.</param>
    /// <param name="stay">(period, candidate): the cost of using it then, or null where it may not be used. Asked once each.</param>
    /// <param name="change">(period, old, new): the cost, never negative, of a change as that period starts. Asked only where it could matter.</param>
    /// <param name="cancellation">Stops the work by throwing.</param>
    public static int[]? Choose<TCost>(
        IReadOnlyList<Period> periods,
        int candidates,
        TimeSpan leastStay,
        Func<int, int, TCost?> stay,
        Func<int, int, int, TCost> change,
        CancellationToken cancellation = default)
        where TCost : struct, IAdditionOperators<TCost, TCost, TCost>, IComparable<TCost>
    {
        // Runs that are still too short to end, by their first period; and the best that may end now, by candidate.
        var young = new Queue<(int First, Run<TCost>[] Runs)>();
        var grown = new SortedDictionary<int, Run<TCost>>();
        for (var period = 0; period < periods.Count; period++)
        {
            cancellation.ThrowIfCancellationRequested();
            var stays = Enumerable.Range(0, candidates).Select(candidate => stay(period, candidate)).ToArray();
            var before = grown.Values.OrderBy(run => run.Cost).ToList();
            young.Enqueue((period, [.. Enumerable.Range(0, candidates)
                .Where(candidate => stays[candidate] is not null)
                .Select(candidate => Start(period, candidate, before, change))
                .OfType<Run<TCost>>()]));

            young = new(young.Select(batch => (batch.First, Extend(batch.Runs, stays))));
            grown = new(Extend(grown.Values, stays).ToDictionary(run => run.Candidate));
            while (young.Count > 0 && Periods.IsLongEnough(periods, young.Peek().First, period + 1, leastStay))
            {
                foreach (var run in young.Dequeue().Runs.Where(run => !grown.TryGetValue(run.Candidate, out var held) || run.Cost.CompareTo(held.Cost) < 0))
                {
                    grown[run.Candidate] = run;
                }
            }
        }
        return grown.Values.MinBy(run => run.Cost)?.Unroll(periods.Count);
    }

    private static Run<TCost>? Start<TCost>(int period, int candidate, List<Run<TCost>> cheapestFirst, Func<int, int, int, TCost> change)
        where TCost : struct, IAdditionOperators<TCost, TCost, TCost>, IComparable<TCost>
    {
        Run<TCost>? best = period == 0 ? new(candidate, 0, default, null) : null;
        foreach (var old in cheapestFirst)
        {
            // From here on, keeping the candidate or the best change so far is at least as cheap.
            if (old.Candidate == candidate || (best is not null && old.Cost.CompareTo(best.Cost) >= 0))
            {
                break;
            }
            var cost = old.Cost + change(period, old.Candidate, candidate);
            if (best is null || cost.CompareTo(best.Cost) < 0)
            {
                best = new(candidate, period, cost, old);
            }
        }
        return best;
    }

    private static Run<TCost>[] Extend<TCost>(IEnumerable<Run<TCost>> runs, TCost?[] stays)
        where TCost : struct, IAdditionOperators<TCost, TCost, TCost> =>
        [.. runs.Where(run => stays[run.Candidate] is not null).Select(run => run with { Cost = run.Cost + stays[run.Candidate]!.Value })];

    /// <summary>A stretch of periods with one candidate, and the cost of the day so far.</summary>
    private sealed record Run<TCost>(int Candidate, int First, TCost Cost, Run<TCost>? Before)
    {
        public int[] Unroll(int periods)
        {
            var choice = new int[periods];
            for (var run = this; run is not null; periods = run.First, run = run.Before)
            {
                choice.AsSpan(run.First..periods).Fill(run.Candidate);
            }
            return choice;
        }
    }
}
