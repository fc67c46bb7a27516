using Skycarve.Airspace;

namespace Skycarve.Borders;

/// <summary>The region cut at every level where a border may lie. Slabs count from 0 at the bottom.</summary>
internal sealed class Slabs
{
    /// <summary>A face keeps its level cuts as the bits of one word.</summary>
    private const int Most = 63;
    private readonly double[] levels;

    public Slabs(Region region, IEnumerable<double> cuts)
    {
        var (floor, ceiling) = (region.MinLevel, region.MaxLevel);
        levels = [floor, .. cuts.Where(cut => floor < cut && cut < ceiling).Distinct().Order().Take(Most - 1), ceiling];
    }

    public int Count => levels.Length - 1;

    /// <summary>The levels ending in 5 between the lowest and the highest level flown.</summary>
    public static IEnumerable<double> Between(double lowest, double highest)
    {
        for (var level = Math.Floor((lowest + 5) / 10) * 10 + 5; level < highest; level += 10)
        {
            yield return level;
        }
    }

    /// <summary>The floor of a slab; for <see cref="Count"/>, the region's ceiling.</summary>
    public double Level(int slab) => levels[slab];

    public int At(double level)
    {
        var slab = 0;
        while (slab + 1 < Count && levels[slab + 1] <= level)
        {
            slab++;
        }
        return slab;
    }
}
