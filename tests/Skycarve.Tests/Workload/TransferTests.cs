using Skycarve.Workload;
using static Skycarve.Tests.Workload.Sketch;

namespace Skycarve.Tests.Workload;

public class TransferTests
{
    private static readonly Scenario Crossing = InSquare(Fly("A", (0, -2, 0, 350), (2400, 2, 0, 350)));

    [Fact]
    public void Sectors_are_matched_by_traffic_and_not_by_name()
    {
        var transfer = Transfer.Between(Crossing, Halves, new([Box("E", -1, -1, 0.2, 1), Box("X", 0.2, -1, 1, 1)]));

        Assert.Equal(0.1, transfer.Share, 6);
        Assert.Equal(new Dictionary<string, string> { ["E"] = "W", ["X"] = "E" }, transfer.Match);
    }

    [Fact]
    public void A_merge_moves_the_smaller_part_and_no_change_moves_nothing()
    {
        Assert.Equal(0.25, Transfer.Between(Crossing, new([Box("A", -1, -1, 0.5, 1), Box("B", 0.5, -1, 1, 1)]), new(Square.Volumes)).Share, 6);
        Assert.Equal(0, Transfer.Between(Crossing, Halves, Halves).Share);
    }

    [Fact]
    public void The_assignment_equals_the_best_of_all_pairings()
    {
        var rng = new Rng(7);
        for (var trial = 0; trial < 200; trial++)
        {
            var gain = new double[rng.Next(6), rng.Next(6)];
            int rows = gain.GetLength(0), columns = gain.GetLength(1);
            for (var cell = 0; cell < gain.Length; cell++)
            {
                gain[cell / columns, cell % columns] = rng.Next(10);
            }
            double Best(int row, int taken) => row == rows ? 0 : Enumerable.Range(0, columns).Where(column => (taken >> column & 1) == 0)
                .Select(column => gain[row, column] + Best(row + 1, taken | 1 << column)).Append(Best(row + 1, taken)).Max();

            var pairs = Assignment.Maximise(gain).Index().Where(pair => pair.Item >= 0).ToList();

            Assert.Equal(Math.Min(rows, columns), pairs.DistinctBy(pair => pair.Item).Count());
            Assert.Equal(Best(0, 0), pairs.Sum(pair => gain[pair.Index, pair.Item]));
        }
    }
}
