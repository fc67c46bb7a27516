using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Workload;

/// <summary>A box on the map outside which two designs are the same.</summary>
internal sealed class EditedArea
{
    /// <summary>Covers the slivers that the scorer forgives, and the curve of a leg on the map.</summary>
    private const double SlackNm = 0.5;

    private readonly Envelope box = new();

    public EditedArea(Sectorization? before, Sectorization after, LocalProjection projection)
    {
        if (before is null || !before.Volumes.Select(volume => volume.Name).SequenceEqual(after.Volumes.Select(volume => volume.Name)))
        {
            box.Init(double.MinValue, double.MaxValue, double.MinValue, double.MaxValue);
            return;
        }
        foreach (var (old, now) in before.Volumes.Zip(after.Volumes))
        {
            // The walls that only one of the two has enclose all that changed.
            var moved = Edge.Along(old.Outline, old.MinLevel, old.MaxLevel).ToHashSet();
            moved.SymmetricExceptWith(Edge.Along(now.Outline, now.MinLevel, now.MaxLevel));
            foreach (var point in moved.SelectMany(wall => projection.ToMiles([new(wall.X0, wall.Y0), new(wall.X1, wall.Y1)])))
            {
                box.ExpandToInclude(point);
            }
        }
    }

    public Envelope Widened(double miles)
    {
        var wider = box.Copy();
        wider.ExpandBy(miles + SlackNm);
        return wider;
    }
}
