using System.Runtime.InteropServices;
using Skycarve.Model;

namespace Skycarve.Borders;

/// <summary>
/// Judges a face's shape quickly enough for every accepted move. It errs on the strict side of the model's limits, and
/// also rejects sharp wedges and necks, which the limits would let pass in a large sector.
/// </summary>
internal sealed class ShapeGuard(Frame frame, Footprint[] footprints, Slabs slabs, ShapeSettings limits)
{
    /// <summary>Edges that face each other at less than 30° form a wedge.</summary>
    private const double WedgeCosine = 0.866;

    /// <summary>Straight edges bow a little on the map where solidity is finally measured.</summary>
    private const double SolidityMargin = 0.015;

    /// <summary>The share of the narrow limit that corners may use; the rest is for what the estimate misses.</summary>
    private const double NarrowAllowance = 0.7;

    private readonly Outline outline = new(frame);
    private readonly Clipping clipping = new();
    private readonly List<Vec> miles = [];
    private readonly List<bool> inner = [];

    /// <summary>Zero for a shape within the limits, growing as it leaves them.</summary>
    public double Flaw(Face face)
    {
        outline.Trace(face);
        var (flaw, covered) = (0.0, 0UL);
        foreach (var footprint in footprints)
        {
            if (!footprint.Overlaps(slabs.Level(face.Floor), slabs.Level(face.Ceiling)))
            {
                continue;
            }
            var pieces = footprint.FillsFrame ? 1 : clipping.Clip(outline, footprint);
            if (pieces == 1)
            {
                Project(footprint.FillsFrame);
                flaw += Flaw(CollectionsMarshal.AsSpan(miles), CollectionsMarshal.AsSpan(inner), footprint);
            }
            flaw += Math.Max(pieces - 1, 0);
            for (var slab = face.Floor; slab < face.Ceiling && pieces > 0; slab = face.CeilingAt(slab))
            {
                covered |= footprint.Overlaps(slabs.Level(slab), slabs.Level(face.CeilingAt(slab))) ? 1UL << slab : 0;
            }
        }
        return flaw + (covered == face.Floors ? 0 : 2);
    }

    private void Project(bool whole)
    {
        miles.Clear();
        inner.Clear();
        var points = whole ? outline.Points : CollectionsMarshal.AsSpan(clipping.Points);
        for (var index = 0; index < points.Length; index++)
        {
            miles.Add(frame.Chart.ToMiles(points[index]));
            inner.Add(whole ? outline.IsInner(index) : clipping.Inner[index]);
        }
    }

    private double Flaw(ReadOnlySpan<Vec> ring, ReadOnlySpan<bool> isInner, Footprint footprint)
    {
        var edges = isInner.Count(true);
        if (edges == 0)
        {
            return 0;
        }
        var area = Math.Max(Rings.Area(ring), 1e-6);
        return 0.1 * Math.Max(edges - limits.MaxInnerEdges, 0)
            + 3 * Math.Max(Math.Min(limits.MinSolidity + SolidityMargin, 1 - 1e-9) - Solidity(ring, area, footprint), 0)
            + 3 * Math.Clamp(CornerLoss(ring, isInner) / area - NarrowAllowance * limits.MaxNarrowShare, 0, 1)
            + (limits.MaxNarrowShare < 1 ? Pinches(ring, isInner) : 0);
    }

    private double Solidity(ReadOnlySpan<Vec> ring, double area, Footprint footprint)
    {
        Span<Vec> room = ring.Length < 1024 ? stackalloc Vec[2 * ring.Length] : new Vec[2 * ring.Length];
        var hull = Rings.Hull(ring, room);
        var solidity = area / Rings.Area(hull);
        if (solidity >= limits.MinSolidity + SolidityMargin)
        {
            return solidity;
        }
        var within = 0.0;
        foreach (var boundary in footprint.BoundariesInMiles)
        {
            within += Rings.AreaWithin(boundary, hull);
        }
        return area / Math.Max(within, area);
    }

    /// <summary>The area in the corners that a disc of the least width cannot reach.</summary>
    private double CornerLoss(ReadOnlySpan<Vec> ring, ReadOnlySpan<bool> isInner)
    {
        var loss = 0.0;
        for (int index = 0, before = ring.Length - 1; index < ring.Length; before = index++)
        {
            var (arrives, leaves) = (ring[index] - ring[before], ring[index + 1 == ring.Length ? 0 : index + 1] - ring[index]);
            if ((isInner[index] || isInner[before]) && arrives.Cross(leaves) > 0)
            {
                var halfTurn = arrives.Cross(leaves) / Math.Max(arrives.Length * leaves.Length + arrives.Dot(leaves), 1e-9);
                loss += halfTurn - Math.Atan(halfTurn);
            }
        }
        return loss * limits.MinWidthNm * limits.MinWidthNm / 4;
    }

    /// <summary>Wedges, strips and necks: a border that faces another edge across less than the least width.</summary>
    private double Pinches(ReadOnlySpan<Vec> ring, ReadOnlySpan<bool> isInner)
    {
        var width = limits.MinWidthNm;
        Span<double> along = ring.Length < 1024 ? stackalloc double[ring.Length + 1] : new double[ring.Length + 1];
        for (var index = 0; index < ring.Length; index++)
        {
            along[index + 1] = along[index] + (ring[index + 1 == ring.Length ? 0 : index + 1] - ring[index]).Length;
        }
        var worst = 0.0;
        for (int end = 0, start = ring.Length - 1; end < ring.Length; start = end++)
        {
            if (!isInner[start])
            {
                continue;
            }
            var (a, b, length) = (ring[start], ring[end], along[start + 1] - along[start]);
            var heading = (b - a) * (1 / length);
            for (int to = 0, from = ring.Length - 1; to < ring.Length; from = to++)
            {
                var (c, d) = (ring[from], ring[to]);
                var (depthC, depthD) = (heading.Cross(c - a), heading.Cross(d - a));
                if (from == start || (depthC > width && depthD > width) || (depthC < 1e-6 && depthD < 1e-6))
                {
                    continue;
                }
                var (mine, theirs) = Closest(a, b, c, d);
                var gap = c + (d - c) * theirs - (a + (b - a) * mine);
                var otherLength = along[from + 1] - along[from];
                if (gap.Dot(gap) >= width * width || heading.Cross(gap) < -1e-6 || (d - c).Cross(gap) > 1e-6
                    || ((d - c).Cross(a - c) < 1e-6 && (d - c).Cross(b - c) < 1e-6))
                {
                    continue;
                }
                var apart = Math.Abs(along[start] + mine * length - along[from] - theirs * otherLength);
                var tightness = 1 - gap.Length / width;
                var neck = Math.Min(apart, along[^1] - apart) > 4 * width ? 1 : 0;
                var wedge = (-heading.Dot(d - c) / otherLength - WedgeCosine) / (1 - WedgeCosine);
                var matters = Math.Min(length, otherLength) > width / 4 ? 1 : 0;
                worst = Math.Max(worst, tightness * Math.Max(neck, wedge * matters));
            }
        }
        return 0.5 * worst;
    }

    /// <summary>The shares along two segments that do not cross at which they are nearest.</summary>
    private static (double First, double Second) Closest(Vec a, Vec b, Vec c, Vec d)
    {
        ReadOnlySpan<(double First, double Second)> pairs =
            [(0, a.ShareAlong(c, d)), (1, b.ShareAlong(c, d)), (c.ShareAlong(a, b), 0), (d.ShareAlong(a, b), 1)];
        var (best, least) = (pairs[0], double.MaxValue);
        foreach (var pair in pairs)
        {
            var gap = c + (d - c) * pair.Second - (a + (b - a) * pair.First);
            (best, least) = gap.Dot(gap) < least ? (pair, gap.Dot(gap)) : (best, least);
        }
        return best;
    }
}
