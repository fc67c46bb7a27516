using Skycarve.Airspace;

namespace Skycarve.Web.Pages;

/// <summary>A split or a merge between two periods.</summary>
internal sealed record ChangeData(string Kind, string[] From, string[] To)
{
    /// <summary>An open top counts as this thick, in flight levels, or it would outweigh all the layers below.</summary>
    private const double TopLayer = 50;

    /// <summary>
    /// A sector splits when several new ones each take most of their airspace from it.
    /// Sectors merge when each gives most of its airspace to the same new one.
    /// </summary>
    public static ChangeData[] Between(Sectorization before, Sectorization after)
    {
        var top = before.Volumes.Concat(after.Volumes).Max(volume => volume.MinLevel) + TopLayer;
        double Thickness(double floor, double ceiling) => (ceiling >= Volume.NoCeiling ? top : ceiling) - floor;
        var common = (
            from old in before.Volumes
            from now in after.Volumes
            let thickness = Thickness(Math.Max(old.MinLevel, now.MinLevel), Math.Min(old.MaxLevel, now.MaxLevel))
            where thickness > 0 && old.Outline.EnvelopeInternal.Intersects(now.Outline.EnvelopeInternal)
            group thickness * old.Outline.Intersection(now.Outline).Area by (Old: old.Name, New: now.Name) into pair
            select (pair.Key.Old, pair.Key.New, Size: pair.Sum())).ToList();

        return
        [
            .. Families(common).Select(family => new ChangeData("split", [family.Whole], family.Parts)),
            .. Families(common.Select(pair => (pair.New, pair.Old, pair.Size))).Select(family => new ChangeData("merge", family.Parts, [family.Whole])),
        ];
    }

    private static IEnumerable<(string Whole, string[] Parts)> Families(IEnumerable<(string Whole, string Part, double Size)> common) =>
        common.GroupBy(pair => pair.Part)
            .SelectMany(part => part.Where(pair => pair.Size > part.Sum(each => each.Size) / 2))
            .GroupBy(pair => pair.Whole, pair => pair.Part)
            .Where(family => family.Count() > 1)
            .Select(family => (family.Key, family.Order(StringComparer.Ordinal).ToArray()));
}
