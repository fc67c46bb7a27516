using Skycarve.Airspace;
using Skycarve.Traffic;

namespace Skycarve.Workload;

/// <summary>Adds up visits, conflicts and violations into a <see cref="Score"/>: the model's formulas, and no geometry.</summary>
internal sealed class Tally(Scenario scenario, Sectorization sectors)
{
    /// <summary>Keeps a visit of exactly the least length from counting as short through rounding.</summary>
    private const double RoundingS = 1e-4;

    private readonly SectorTally[] bySector = [.. sectors.Names.Select(_ => new SectorTally(new(scenario.Window.Start, scenario.Window.End)))];
    private readonly int[] lastVisitor = new int[sectors.Names.Count];
    private readonly List<Violation> violations = [];
    private readonly int[] byKind = new int[Enum.GetValues<ViolationKind>().Length];
    private int passages, handoffs;
    private double uncovered;

    public void AddPassage(Passage passage, Visit[] visits, Interval[] skirts)
    {
        passages++;
        var previous = -1;
        for (var i = 0; i < visits.Length; i++)
        {
            var visit = visits[i];
            if (visit.Sector < 0)
            {
                uncovered += visit.Seconds;
                continue;
            }
            bool enters = i > 0 || passage.Enters, leaves = i < visits.Length - 1 || passage.Leaves;
            bySector[visit.Sector].Add(visit, enters, leaves);
            if (previous >= 0 && previous != visit.Sector)
            {
                handoffs++;
                bySector[previous].Handoffs++;
                bySector[visit.Sector].Handoffs++;
            }
            if (lastVisitor[visit.Sector] == passages)
            {
                AddFlown(ViolationKind.Reentry, passage, visit.Sector, visit.Start, visit.Seconds);
            }
            if (visit.Seconds < scenario.Settings.Constraints.MinVisitS - RoundingS && enters && leaves && visits.Length > 1)
            {
                AddFlown(ViolationKind.ShortVisit, passage, visit.Sector, (visit.Start + visit.End) / 2, visit.Seconds);
            }
            (previous, lastVisitor[visit.Sector]) = (visit.Sector, passages);
        }
        foreach (var skirt in skirts)
        {
            AddFlown(ViolationKind.Skirt, passage, Array.Find(visits, visit => visit.End >= skirt.Middle).Sector, skirt.Middle, skirt.Length);
        }
    }

    public void AddConflict(int sector)
    {
        if (sector >= 0)
        {
            bySector[sector].Conflicts++;
        }
    }

    /// <summary>Counts the protected point of this index as near a border.</summary>
    public void AddCrowdedPoint(int point, int sector)
    {
        var violation = Counted(ViolationKind.PointNearBorder, sector, scenario.ProtectedPoints[point]);
        if (scenario.KeyPoints.Count > 0)
        {
            violations.Add(violation with { KeyPoint = scenario.KeyPoints[point].Name });
            return;
        }
        var conflict = scenario.Conflicts[point];
        violations.Add(violation with { Flight = conflict.First.Id, OtherFlight = conflict.Second.Id, Time = Moments.Of(conflict.At.Time) });
    }

    public Score ToScore(ShapeMeasures shape)
    {
        var (rates, weights) = (scenario.Settings.Workload, scenario.Settings.Cost);
        var scores = bySector.Zip(shape.BySector, (tally, form) => tally.ToScore(form, rates)).ToList();
        double total = scores.Sum(sector => sector.WorkloadS), mean = total / scores.Count;
        var balance = total > 0 ? Math.Sqrt(scores.Average(sector => (sector.WorkloadS - mean) * (sector.WorkloadS - mean))) / mean : 0;
        int reentries = byKind[(int)ViolationKind.Reentry], shortVisits = byKind[(int)ViolationKind.ShortVisit];
        int skirts = byKind[(int)ViolationKind.Skirt], crowded = byKind[(int)ViolationKind.PointNearBorder];
        return new()
        {
            Sectors = scores.Count,
            Passages = passages,
            Handoffs = handoffs,
            Conflicts = scores.Sum(sector => sector.Conflicts),
            BalanceIndex = balance,
            CoordinationIndex = total > 0 ? 2 * rates.CoordinationS * handoffs / total : 0,
            FlightTimeS = SectorTally.MeanStay(bySector.Sum(tally => tally.Seconds), bySector.Sum(tally => tally.Crossings), scores.Sum(sector => sector.Visits)),
            MaxLoadSPerH = scores.Max(sector => (double?)sector.LoadSPerH) ?? 0,
            Reentries = reentries,
            ShortVisits = shortVisits,
            Skirts = skirts,
            ProtectedPoints = scenario.ProtectedPoints.Count,
            PointsNearBorder = crowded,
            BrokenSectors = shape.BrokenSectors,
            Misfit = shape.Misfit,
            Solidity = shape.Solidity,
            NarrowShare = shape.NarrowShare,
            InnerEdges = shape.InnerEdges,
            Cost = weights.Balance * balance
                + (weights.Handoff * handoffs + weights.Skirt * skirts + weights.ShortVisit * shortVisits + weights.Reentry * reentries) / Math.Max(passages, 1)
                + weights.PointNearBorder * crowded / Math.Max(scenario.ProtectedPoints.Count, 1),
            UncoveredS = uncovered,
            BySector = scores,
            Violations = violations,
        };
    }

    private void AddFlown(ViolationKind kind, Passage passage, int sector, double time, double seconds) =>
        violations.Add(Counted(kind, sector, Track.At(passage.Fixes, time)) with { Flight = passage.Flight.Id, Time = Moments.Of(time), DurationS = seconds });

    private Violation Counted(ViolationKind kind, int sector, Fix at)
    {
        byKind[(int)kind]++;
        if (sector >= 0)
        {
            bySector[sector].Add(kind);
        }
        return new(kind, sector >= 0 ? sectors.Names[sector] : null, at.Position, at.Level);
    }
}
