using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Planning.Combining;

/// <summary>Dissolves the borders inside a group, leaving as few volumes as its shape allows.</summary>
internal static class GroupVolumes
{
    private const double SliverDegrees = ElementarySectors.SliverNm / LocalProjection.MilesPerDegree;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre };

    public static IReadOnlyList<Volume> Dissolve(string name, IReadOnlyList<Volume> parts)
    {
        var levels = parts.SelectMany(part => new[] { part.MinLevel, part.MaxLevel }).Distinct().Order().ToList();
        var layers = new List<(Geometry Outline, double Bottom, double Top)>();
        foreach (var (bottom, top) in levels.Zip(levels.Skip(1)))
        {
            var outline = WithoutSlivers(Shapes.Union(parts.Where(part => part.Spans(bottom)).Select(part => part.Outline)));
            if (layers.Count > 0 && layers[^1].Outline.SymmetricDifference(outline).Area <= 1e-6 * outline.Area)
            {
                layers[^1] = layers[^1] with { Top = top };
            }
            else
            {
                layers.Add((outline, bottom, top));
            }
        }
        return [.. layers.SelectMany(layer => Shapes.Polygons(layer.Outline).Select(outline => new Volume(name, outline, layer.Bottom, layer.Top)))];
    }

    // A crack between two members would be scored as a border, or as a sector in two pieces.
    private static Geometry WithoutSlivers(Geometry outline)
    {
        var closed = outline.Buffer(SliverDegrees, Mitred).Buffer(-SliverDegrees, Mitred);
        return closed.Length < outline.Length - 10 * SliverDegrees ? closed : outline;
    }
}
