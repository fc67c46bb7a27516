using Skycarve.Workload;

namespace Skycarve.Web.Pages;

/// <summary>A conflict or a key point.</summary>
internal sealed record SpotData(Corner At, double Level, double? Time = null, string? Flight = null, string? OtherFlight = null, string? KeyPoint = null)
{
    public static SpotData[] ConflictsOf(Scenario scenario) =>
        [.. Sample.Of(scenario.Conflicts, Sample.MostMarkers).Select(conflict => new SpotData(
            Corner.Near(conflict.At.Position), Math.Floor(conflict.At.Level), Math.Round(conflict.At.Time), conflict.First.Id, conflict.Second.Id))];

    public static SpotData[] KeyPointsOf(Scenario scenario) =>
        [.. Sample.Of([.. scenario.KeyPoints.Zip(scenario.ProtectedPoints)], Sample.MostMarkers)
            .Select(point => new SpotData(Corner.Near(point.Second.Position), point.Second.Level, KeyPoint: point.First.Name))];
}
