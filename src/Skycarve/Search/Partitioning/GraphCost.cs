using Skycarve.Graph;
using Skycarve.Model;

namespace Skycarve.Search.Partitioning;

/// <summary>The model's cost as prices on a graph, and the fitness that the search on it lowers.</summary>
internal readonly struct GraphCost(WeightedGraph graph, int sectors, Settings settings)
{
    private const double ExcessBalancePrice = 10;

    // By Crofton's formula, random straight flights cross a border 2 × its length ÷ the perimeter times each.
    // Charging for this many such flights to each real one keeps sectors compact where no traffic shapes them.
    private const double ImaginedFlights = 0.3;

    private readonly double balance = settings.Cost.Balance;
    private readonly double maxBalance = settings.Constraints.MaxBalance;
    private readonly double handoff = settings.Cost.Handoff / Math.Max(graph.Routes.Length, 1);
    private readonly double skirt = settings.Cost.Skirt / Math.Max(graph.Routes.Length, 1);
    private readonly double shortVisit = settings.Cost.ShortVisit / Math.Max(graph.Routes.Length, 1);
    private readonly double reentry = settings.Cost.Reentry / Math.Max(graph.Routes.Length, 1);
    private readonly double point = settings.Cost.PointNearBorder / Math.Max(graph.Zones.Length, 1);
    private readonly double mile = ImaginedFlights * 2 / graph.Frame.HullPerimeter;

    public double BalanceIndex(in PartitionTally tally) =>
        tally.Work > 0 ? Math.Sqrt(Math.Max(sectors * tally.SquaredWork / (tally.Work * tally.Work) - 1, 0)) : 0;

    public double Cost(in PartitionTally tally) => balance * BalanceIndex(tally) + Counts(tally);

    public double Fitness(in PartitionTally tally)
    {
        var index = BalanceIndex(tally);
        return balance * index + ExcessBalancePrice * Math.Max(index - maxBalance, 0) + Counts(tally) + mile * tally.BorderNm;
    }

    /// <summary>What an average edge adds to the fitness when it is cut: the scale of one move's effect.</summary>
    public double MeanEdgePrice()
    {
        var sum = 0.0;
        foreach (var edge in graph.Edges)
        {
            sum += handoff * edge.Crossings + skirt * edge.Skirts + mile * edge.BorderNm;
        }
        return sum / Math.Max(graph.Edges.Length, 1);
    }

    private double Counts(in PartitionTally tally) =>
        handoff * tally.Handoffs + skirt * tally.Skirts + shortVisit * tally.ShortVisits + reentry * tally.Reentries + point * tally.PointsNearBorder;
}
