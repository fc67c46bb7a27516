using Skycarve.Workload;

namespace Skycarve.Web.Pages;

/// <summary>A score without its lists.</summary>
internal sealed record TotalsData(
    int Sectors, int Passages, int Handoffs, int Conflicts,
    double BalanceIndex, double CoordinationIndex, double FlightTimeS, double MaxLoadSPerH,
    int Reentries, int ShortVisits, int Skirts, int PointsNearBorder,
    int BrokenSectors, double Misfit, double Solidity, double NarrowShare, int InnerEdges, double Cost)
{
    public static TotalsData Of(Score score) => new(
        score.Sectors, score.Passages, score.Handoffs, score.Conflicts,
        score.BalanceIndex, score.CoordinationIndex, score.FlightTimeS, score.MaxLoadSPerH,
        score.Reentries, score.ShortVisits, score.Skirts, score.PointsNearBorder,
        score.BrokenSectors, score.Misfit, score.Solidity, score.NarrowShare, score.InnerEdges, score.Cost);
}
