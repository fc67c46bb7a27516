using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Borders;

/// <summary>Existing sectors that share one outline, from the bottom up.</summary>
internal sealed record Column(Geometry Outline, List<(string Name, double Floor, double Ceiling)> Sectors)
{
    /// <summary>Outlines that differ by less than this share of their area are the same.</summary>
    private const double Tolerance = 0.02;

    /// <summary>Sorts sectors into tiers of levels, from the bottom up, and each tier into columns.</summary>
    /// <exception cref="InputException">The sectors cannot be sorted so.</exception>
    public static List<List<Column>> InTiers(Sectorization sectors)
    {
        var prisms = sectors.Volumes.GroupBy(volume => volume.Name)
            .Select(parts => new Column(
                Shapes.Union(parts.Select(part => part.Outline)),
                [(parts.Key, parts.Min(part => part.MinLevel), parts.Max(part => part.MaxLevel))]))
            .OrderBy(prism => prism.Sectors[0].Floor).ThenBy(prism => prism.Sectors[0].Name, StringComparer.Ordinal);
        var (tiers, top) = (new List<List<Column>>(), double.MinValue);
        foreach (var prism in prisms)
        {
            var (name, floor, ceiling) = prism.Sectors[0];
            if (floor >= top)
            {
                tiers.Add([]);
            }
            top = Math.Max(top, ceiling);
            if (tiers[^1].Find(prism.SameOutline) is { } column)
            {
                column.Sectors.AddRange(prism.Sectors);
            }
            else if (tiers[^1].Find(prism.Overlaps) is { } other)
            {
                throw new InputException(
                    $"The search cannot start from these sectors: {name} and {other.Sectors[0].Name} overlap in part when seen from above, "
                    + "and no level parts all sectors between them. Give sectors that are stacked on each other the same outline, or design afresh.");
            }
            else
            {
                tiers[^1].Add(prism);
            }
        }
        JoinAlike(tiers);
        return tiers;
    }

    /// <summary>Layers that share a map today go on sharing it.</summary>
    private static void JoinAlike(List<List<Column>> tiers)
    {
        for (var upper = tiers.Count - 1; upper > 0; upper--)
        {
            var lower = tiers[upper - 1];
            if (lower.Count == tiers[upper].Count && tiers[upper].All(column => lower.Exists(below => column.Differs(below) < 1e-6)))
            {
                tiers[upper].ForEach(column => lower.Find(column.SameOutline)!.Sectors.AddRange(column.Sectors));
                tiers.RemoveAt(upper);
            }
        }
    }

    private double Differs(Column other) =>
        Outline.EnvelopeInternal.Intersects(other.Outline.EnvelopeInternal) ? Outline.SymmetricDifference(other.Outline).Area / Outline.Area : 1;

    private bool SameOutline(Column other) => Differs(other) < Tolerance;

    private bool Overlaps(Column other) => Outline.Intersection(other.Outline).Area > Tolerance * Math.Min(Outline.Area, other.Outline.Area);
}
