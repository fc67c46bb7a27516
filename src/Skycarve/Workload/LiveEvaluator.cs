using Skycarve.Airspace;
using Skycarve.Traffic;

namespace Skycarve.Workload;

/// <summary>Scores a design as it is edited, tracing again only the traffic near an edit. Not for use by two threads.</summary>
internal sealed class LiveEvaluator
{
    private readonly Scenario scenario;
    private readonly TracedPassage[] traced;
    private readonly int[] conflictSectors;
    private readonly bool[] crowded;
    private Layout? layout;

    public LiveEvaluator(Scenario scenario, Sectorization sectors)
    {
        this.scenario = scenario;
        traced = [.. scenario.Passages.Select(passage => new TracedPassage(passage.Fixes, scenario.Region.Projection))];
        (conflictSectors, crowded) = (new int[scenario.Conflicts.Count], new bool[scenario.ProtectedPoints.Count]);
        Score = Update(sectors);
    }

    /// <summary>The score of the latest sectors.</summary>
    public Score Score { get; private set; }

    /// <summary>Gives the score that a fresh evaluation of <paramref name="sectors"/> would.</summary>
    public Score Update(Sectorization sectors)
    {
        var (limits, projection) = (scenario.Settings.Constraints, scenario.Region.Projection);
        var next = new Layout(scenario.Region, sectors, scenario.Settings.Shape, layout);
        var edit = layout is null ? null : EditedArea.Between(layout.Sectors, sectors, projection);
        var volumes = VolumeIndex.Of(sectors);
        var borders = new BorderIndex(next.Borders(), projection, limits);
        var tally = new Tally(scenario, sectors);

        // Should anything below fail, the next update starts afresh.
        layout = null;
        foreach (var (i, passage) in scenario.Passages.Index())
        {
            traced[i].Trace(volumes, borders, edit, limits.SkirtNm);
            tally.AddPassage(passage, traced[i].Visits, traced[i].Skirts);
        }
        foreach (var (i, conflict) in scenario.Conflicts.Index())
        {
            tally.AddConflict(conflictSectors[i] = IsStale(conflict.At, 0) ? volumes.Locate(conflict.At) : conflictSectors[i]);
        }
        foreach (var (i, point) in scenario.ProtectedPoints.Index())
        {
            crowded[i] = IsStale(point, limits.ProtectNm) ? borders.Crowds(point) : crowded[i];
            if (crowded[i])
            {
                tally.AddCrowdedPoint(i, volumes.Locate(point));
            }
        }
        layout = next;
        return Score = tally.ToScore(ShapeMeasures.Of(next));

        bool IsStale(Fix point, double miles) =>
            edit is null || (projection.ToMiles(point.Position.Longitude, point.Position.Latitude) is var place && edit.IsNear(place, place, miles));
    }
}
