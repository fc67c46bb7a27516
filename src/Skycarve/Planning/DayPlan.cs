namespace Skycarve.Planning;

/// <summary>The sectors that are open through a day.</summary>
/// <param name="Periods">In order of time, each starting where the one before ends.</param>
public sealed record DayPlan(IReadOnlyList<PlanPeriod> Periods)
{
    /// <summary>Open sectors times hours, summed over the periods: what the plan needs in staff.</summary>
    public double SectorHours => Periods.Sum(period => period.Sectors.Names.Count * period.Window.Duration.TotalHours);

    /// <summary>The mean of <see cref="PlanPeriod.TransferredShare"/> over all periods but the first; 0 for a single period.</summary>
    public double MeanTransferredShare => Periods.Skip(1).Select(period => period.TransferredShare).DefaultIfEmpty().Average();
}
