using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Traffic;

namespace Skycarve.Workload;

/// <summary>Scores a design as it is edited, tracing again only the traffic near an edit. Not for use by two threads.</summary>
internal sealed class LiveEvaluator
{
    private readonly Scenario scenario;
    private readonly (double X, double Y)[][] tracks;
    private readonly Visit[][] visits;
    private readonly Interval[][] skirts;
    private readonly int[] conflictSectors;
    private readonly bool[] crowded;
    private Layout? layout;

    public LiveEvaluator(Scenario scenario, Sectorization sectors)
    {
        this.scenario = scenario;
        tracks = [.. scenario.Passages.Select(passage => Array.ConvertAll(passage.Fixes, OnMap))];
        (visits, skirts) = (new Visit[tracks.Length][], new Interval[tracks.Length][]);
        (conflictSectors, crowded) = (new int[scenario.Conflicts.Count], new bool[scenario.ProtectedPoints.Count]);
        Score = Update(sectors);
    }

    /// <summary>The score of the latest sectors.</summary>
    public Score Score { get; private set; }

    /// <summary>Gives exactly the score that a fresh evaluation of <paramref name="sectors"/> would.</summary>
    public Score Update(Sectorization sectors)
    {
        var limits = scenario.Settings.Constraints;
        var next = new Layout(scenario.Region, sectors, scenario.Settings.Shape, layout);
        var edit = new EditedArea(layout?.Sectors, sectors, scenario.Region.Projection);
        var volumes = VolumeIndex.Of(sectors);
        var borders = new BorderIndex(next.Borders(), scenario.Region.Projection, limits);
        var tally = new Tally(scenario, sectors);

        // Should anything below fail, the next update starts afresh.
        layout = null;
        var nearTracks = edit.Widened(limits.SkirtNm);
        foreach (var (i, passage) in scenario.Passages.Index())
        {
            if (Touches(nearTracks, tracks[i]))
            {
                (visits[i], skirts[i]) = (volumes.Trace(passage.Fixes), borders.Skirts(passage.Fixes, tracks[i]));
            }
            tally.AddPassage(passage, visits[i], skirts[i]);
        }
        var nearPoints = edit.Widened(limits.ProtectNm);
        foreach (var (i, conflict) in scenario.Conflicts.Index())
        {
            tally.AddConflict(conflictSectors[i] = Holds(nearPoints, conflict.At) ? volumes.Locate(conflict.At) : conflictSectors[i]);
        }
        foreach (var (i, point) in scenario.ProtectedPoints.Index())
        {
            crowded[i] = Holds(nearPoints, point) ? borders.Crowds(point) : crowded[i];
            if (crowded[i])
            {
                tally.AddCrowdedPoint(i, volumes.Locate(point));
            }
        }
        layout = next;
        return Score = tally.ToScore(ShapeMeasures.Of(next));
    }

    private static bool Touches(Envelope box, (double X, double Y)[] track)
    {
        double west = box.MinX, east = box.MaxX, south = box.MinY, north = box.MaxY;
        for (var leg = 1; leg < track.Length && !box.IsNull; leg++)
        {
            var (a, b) = (track[leg - 1], track[leg]);
            if ((a.X >= west || b.X >= west) && (a.X <= east || b.X <= east) && (a.Y >= south || b.Y >= south) && (a.Y <= north || b.Y <= north))
            {
                return true;
            }
        }
        return false;
    }

    private bool Holds(Envelope box, Fix point) => OnMap(point) is var (x, y) && box.Contains(x, y);

    private (double X, double Y) OnMap(Fix fix) => scenario.Region.Projection.ToMiles(fix.Position.Longitude, fix.Position.Latitude);
}
