using Skycarve.Formats.Results;
using Skycarve.Workload;

namespace Skycarve.Web.Pages;

/// <summary>One period of a plan.</summary>
/// <param name="Design">Its open sectors.</param>
/// <param name="Current">How the existing sectors do in it, without their outlines, which the page holds once.</param>
/// <param name="TransferredShare">The flight time that changes sector as it begins.</param>
/// <param name="Changes">The splits and merges as it begins.</param>
internal sealed record PeriodData(DesignData Design, DesignData? Current, double TransferredShare, ChangeData[] Changes)
{
    public static PeriodData[] AllOf(Study study)
    {
        var periods = study.Plan?.Periods ?? [];
        var markers = Sample.MostMarkers / Math.Max(1, periods.Count);
        return [.. periods.Index().AsParallel().AsOrdered().Select(each =>
        {
            var (period, scenario) = (each.Item, study.Scenario.During(each.Item.Window));
            return new PeriodData(
                DesignData.Brief("Plan", scenario, period.Score, markers) with
                {
                    Volumes = VolumeData.AllOf(period.Sectors),
                    Activity = ActivityData.Of(scenario, period.Sectors),
                },
                study.CurrentSectors is not { } current ? null : DesignData.Brief("Existing", scenario, Evaluator.Evaluate(scenario, current), markers) with
                {
                    Activity = ActivityData.Of(scenario, current),
                },
                period.TransferredShare,
                each.Index == 0 ? [] : ChangeData.Between(periods[each.Index - 1].Sectors, period.Sectors));
        })];
    }
}
