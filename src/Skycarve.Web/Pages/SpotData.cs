using Skycarve.Workload;

namespace Skycarve.Web.Pages;

/// <summary>A conflict or a key point.</summary>
internal sealed record SpotData(Corner At, double Level, double? Time, string? Flight, string? OtherFlight)
{
    public static SpotData[] ConflictsOf(Scenario scenario) =>
        [.. Sample.Of(scenario.Conflicts, Sample.MostMarkers).Select(conflict => new SpotData(
            Corner.Near(conflict.At.Position), Math.Floor(conflict.At.Level), Math.Round(conflict.At.Time), conflict.First.Id, conflict.Second.Id))];

    public static SpotData[] KeyPointsOf(Scenario scenario) => scenario.KeyPoints.Count == 0
        ? []
        : [.. Sample.Of(scenario.ProtectedPoints, Sample.MostMarkers).Select(point => new SpotData(Corner.Near(point.Position), point.Level, null, null, null))];
}
