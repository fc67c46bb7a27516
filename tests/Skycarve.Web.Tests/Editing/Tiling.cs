using Skycarve.Airspace;
using Skycarve.Geography;
using Skycarve.Web.Editing;

namespace Skycarve.Web.Tests.Editing;

internal static class Tiling
{
    /// <summary>Applies an edit, and checks by overlay, which the editor does not use, that no gap or overlap appeared.</summary>
    public static Sectorization After(this Sectorization before, Edit edit)
    {
        var after = edit.Apply(new(before));
        foreach (var level in before.Volumes.Concat(after.Volumes).Select(volume => volume.MinLevel).Distinct())
        {
            var whole = before.ToRegion().Slice(level);
            var outlines = after.Volumes.Where(volume => volume.Spans(level)).Select(volume => volume.Outline).ToList();
            Assert.All(outlines, outline => Assert.True(outline.IsValid));
            Assert.Equal(whole.Area, outlines.Sum(outline => outline.Area), 1e-5 * whole.Area);
            Assert.InRange(Shapes.Union(outlines).SymmetricDifference(whole).Area, 0, 1e-5 * whole.Area);
        }
        return after;
    }

    public static double AreaOf(this Sectorization sectors, string name) =>
        sectors.Volumes.Where(volume => volume.Name == name).Sum(volume => volume.Outline.Area);

    public static Volume Only(this Sectorization sectors, string name) => sectors.Volumes.Single(volume => volume.Name == name);

    public static void Refuses(this Sectorization sectors, Edit edit, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => edit.Apply(new(sectors))).Message);
}
