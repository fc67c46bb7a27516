using Skycarve.Planning;
using Skycarve.Traffic;

namespace Skycarve.Tests.Planning;

public class CheapestSequenceTests
{
    [Fact]
    public void It_pays_early_to_save_later()
    {
        double[][] stay = [[0, 1], [0, 1], [9, 1]];

        var choice = CheapestSequence.Choose<double>(Hours(3), 2, TimeSpan.Zero, (period, candidate) => stay[period][candidate], (_, _, _) => 5);

        Assert.Equal([1, 1, 1], choice!);
    }

    [Fact]
    public void It_equals_trying_every_sequence()
    {
        const int Candidates = 3;
        for (var seed = 0; seed < 300; seed++)
        {
            var rng = new Rng(seed);
            var (count, least) = (1 + rng.Next(6), rng.Next(5));
            var stay = Enumerable.Range(0, count * Candidates).Select(_ => rng.Chance(0.15) ? null : (int?)rng.Next(10)).ToArray();
            var change = Enumerable.Range(0, count * Candidates * Candidates).Select(_ => rng.Next(6)).ToArray();
            int? Stay(int period, int candidate) => stay[period * Candidates + candidate];
            int Change(int period, int old, int next) => change[(period * Candidates + old) * Candidates + next];
            int? Total(int[] sequence)
            {
                int[] starts = [.. Enumerable.Range(0, count).Where(i => i == 0 || sequence[i] != sequence[i - 1]), count];
                return starts.Length > 2 && starts.Zip(starts.Skip(1)).Any(run => run.Second - run.First < least)
                    ? null
                    : Enumerable.Range(0, count).Aggregate((int?)starts[1..^1].Sum(i => Change(i, sequence[i - 1], sequence[i])), (sum, i) => sum + Stay(i, sequence[i]));
            }
            var every = Enumerable.Range(0, (int)Math.Pow(Candidates, count))
                .Select(code => Enumerable.Range(0, count).Select(i => code / (int)Math.Pow(Candidates, i) % Candidates).ToArray());

            var choice = CheapestSequence.Choose<int>(Hours(count), Candidates, TimeSpan.FromHours(least), Stay, Change);

            Assert.Equal(every.Min(Total), choice is null ? null : Total(choice) ?? -1);
        }
    }

    private static IReadOnlyList<Period> Hours(int count) => Periods.Cut(TimeWindow.FromSeconds(0, 3600 * count), new());
}
