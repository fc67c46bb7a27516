using Skycarve.Borders;

namespace Skycarve.Search.Rivals;

/// <summary>One site for each sector, which is the airspace nearer to that site than to any other, at all levels.</summary>
internal sealed class VoronoiEncoding(DesignSpace space, int sectors, Rng rng) : IEncoding<Vec[]>
{
    private const int MostExchanged = 5;

    private readonly VoronoiSketch sketch = new(space.Frame, sectors, space.Slabs.Count);

    public BorderMap Sketch => sketch.Map;

    public int Genes => sectors;

    public Vec[] Found()
    {
        // Traffic on a few lines would put the sites on those lines, and leave no way to draw some of the sectors.
        var dots = space.Work.Dots;
        var points = dots.Length < sectors || rng.Chance(0.1) ? AnyPoints(8 * sectors) : Array.ConvertAll(dots, dot => dot.At);
        var sites = new Vec[sectors];
        Share(points, sites);
        return sites;
    }

    /// <summary>Replaces the sites nearest to one site: by the mate's nearest to it (crossover), or by random ones (mutation).</summary>
    public (Vec[] Child, int[] Changed)? Vary(Vec[] genome, Vec[] mate)
    {
        var (focus, count) = (rng.Pick(genome), Math.Min(2 + rng.Next(MostExchanged - 1), sectors));
        int[] Nearest(Vec[] sites) => [.. Enumerable.Range(0, sectors).OrderBy(site => (sites[site] - focus).Length).Take(count)];
        var changed = Nearest(genome);
        var donors = Array.ConvertAll(Nearest(mate), site => mate[site]);
        if (mate == genome || rng.Chance(0.5))
        {
            var centre = changed.Aggregate(default(Vec), (sum, site) => sum + genome[site]) * (1.0 / count);
            var turn = Vec.Heading(rng.Between(0, Math.Tau));
            donors = Array.ConvertAll(changed, site => centre + turn * (genome[site] - centre).X + turn.Left * (genome[site] - centre).Y);
        }
        Vec[] child = [.. genome];
        foreach (var (site, donor) in changed.Zip(donors))
        {
            child[site] = donor;
        }
        return (child, changed);
    }

    public Vec[] Nudge(Vec[] genome, int gene, double step)
    {
        Vec[] next = [.. genome];
        next[gene] += new Vec(rng.Bell(), rng.Bell()) * (step * Math.Sqrt(space.Frame.Area / sectors));
        return next;
    }

    public bool Draw(Vec[] genome) => sketch.Draw(genome);

    /// <summary>Halves the points again and again, in random directions, and puts a site at the centre of each equal share.</summary>
    private void Share(Span<Vec> points, Span<Vec> sites)
    {
        if (sites.Length == 1)
        {
            sites[0] = points.ToArray().Aggregate((sum, point) => sum + point) * (1.0 / points.Length) + new Vec(rng.Bell(), rng.Bell());
            return;
        }
        var direction = Vec.Heading(rng.Between(0, Math.Tau));
        direction = Extent(points, direction) > Extent(points, direction.Left) ? direction : direction.Left;
        Array.ConvertAll(points.ToArray(), direction.Dot).AsSpan().Sort(points);
        var (half, cut) = (sites.Length / 2, points.Length * (sites.Length / 2) / sites.Length);
        Share(points[..cut], sites[..half]);
        Share(points[cut..], sites[half..]);
    }

    private static double Extent(Span<Vec> points, Vec direction) => points.ToArray().Max(direction.Dot) - points.ToArray().Min(direction.Dot);

    private Vec[] AnyPoints(int count)
    {
        var corners = space.Frame.Corners;
        var (low, high) = (new Vec(corners.Min(corner => corner.X), corners.Min(corner => corner.Y)), new Vec(corners.Max(corner => corner.X), corners.Max(corner => corner.Y)));
        return [.. Enumerable.Range(0, int.MaxValue)
            .Select(_ => new Vec(rng.Between(low.X, high.X), rng.Between(low.Y, high.Y)))
            .Where(point => Rings.Contains(corners, point))
            .Take(count)];
    }
}
