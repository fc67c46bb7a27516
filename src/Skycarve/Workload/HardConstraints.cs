using Skycarve.Model;
using static System.FormattableString;

namespace Skycarve.Workload;

/// <summary>The limits that a design must keep, whatever its cost.</summary>
internal static class HardConstraints
{
    private const int MostNames = 8;

    /// <summary>One sentence for each limit that <paramref name="score"/> breaks. Each starts with the figure's name in the report.</summary>
    public static IReadOnlyList<string> Breaches(Score score, Settings settings, bool layers, bool strict, bool checkLoad, bool checkBalance = true)
    {
        var (shape, limit) = (settings.Shape, settings.Workload.LimitSPerH);
        var maxBalance = layers ? settings.Constraints.MaxLayeredBalance : settings.Constraints.MaxBalance;
        var breaches = new List<string>();

        Check(score.BrokenSectors > 0, $"broken_sectors is {score.BrokenSectors}: a sector must be in one piece, with no hole", sector => sector.Broken);
        Check(score.Misfit > shape.MaxMisfit, $"misfit is {score.Misfit:0.####}, over the limit of {shape.MaxMisfit}");
        Check(score.Solidity < shape.MinSolidity, $"solidity is {score.Solidity:0.####}, under the limit of {shape.MinSolidity}", sector => sector.Solidity < shape.MinSolidity);
        Check(score.NarrowShare > shape.MaxNarrowShare, $"narrow_share is {score.NarrowShare:0.####}, over the limit of {shape.MaxNarrowShare}", sector => sector.NarrowShare > shape.MaxNarrowShare);
        Check(score.InnerEdges > shape.MaxInnerEdges, $"inner_edges is {score.InnerEdges}, over the limit of {shape.MaxInnerEdges}", sector => sector.InnerEdges > shape.MaxInnerEdges);
        Check(checkBalance && score.BalanceIndex > maxBalance, $"balance_index is {score.BalanceIndex:0.####}, over the limit of {maxBalance}");
        Check(checkLoad && score.MaxLoadSPerH > limit, $"max_load_s_per_h is {score.MaxLoadSPerH:0.#}, over the limit of {limit}", sector => sector.LoadSPerH > limit);
        Check(strict && score.Reentries > 0, $"reentries is {score.Reentries}, and a strict design has none", sector => sector.Reentries > 0);
        Check(strict && score.ShortVisits > 0, $"short_visits is {score.ShortVisits}, and a strict design has none", sector => sector.ShortVisits > 0);
        Check(strict && score.Skirts > 0, $"skirts is {score.Skirts}, and a strict design has none", sector => sector.Skirts > 0);
        Check(strict && score.PointsNearBorder > 0, $"points_near_border is {score.PointsNearBorder}, and a strict design has none", sector => sector.PointsNearBorder > 0);
        return breaches;

        void Check(bool broken, FormattableString what, Func<SectorScore, bool>? at = null)
        {
            if (broken)
            {
                var names = score.BySector.Where(at ?? (_ => false)).Select(sector => sector.Name).ToList();
                var more = names.Count > MostNames ? Invariant($" and {names.Count - MostNames} more") : "";
                breaches.Add(Invariant(what) + (names.Count > 0 ? $" ({string.Join(", ", names.Take(MostNames))}{more})." : "."));
            }
        }
    }
}
