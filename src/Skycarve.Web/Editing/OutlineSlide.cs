namespace Skycarve.Web.Editing;

/// <summary>Moves a junction along the outline, whose corners pass from one neighbour to the other on the way.</summary>
internal static class OutlineSlide
{
    /// <summary>In degrees, about 100 m. A junction this near to a corner goes onto it, so that no tiny side is left.</summary>
    private const double Snap = 1e-3;

    /// <summary>The junction, the corners that it passes, and the place on the outline nearest to <paramref name="target"/>.</summary>
    public static List<Corner> Path(Storey storey, Corner junction, Corner target)
    {
        var squeeze = Math.Cos(double.DegreesToRadians(target.Y));
        var (chain, passed, stop) = storey.SidesAt(junction).Where(storey.IsOuter)
            .Select(first => Walk(storey, junction, first))
            .SelectMany(chain => chain.Skip(1).Select((end, i) => (chain, passed: i + 1, stop: new Side(chain[i], end).Nearest(target, squeeze))))
            .MinBy(option => (double.Hypot((option.stop.X - target.X) * squeeze, option.stop.Y - target.Y), option.passed));
        stop = chain.GetRange(passed - 1, 2).FirstOrDefault(corner => corner.DegreesTo(stop) < Snap, stop);
        return stop == chain[^1] && stop != junction
            ? throw new InputException("A junction cannot reach or pass the next one on the region's outline.")
            : [.. chain.Take(passed), stop];
    }

    /// <summary>
    /// Sends the cell's outer side along the path. For the cell that shrinks this doubles back on itself,
    /// and removing that fold leaves the shorter outline.
    /// </summary>
    public static Cell Follow(Cell cell, List<Corner> path, Func<Side, bool> isOuter) =>
        cell.Replace((before, corner, after) => corner != path[0]
            ? [corner]
            : (isOuter(new(before, corner)), isOuter(new(corner, after))) switch
            {
                (true, false) => path,
                (false, true) => Enumerable.Reverse(path),
                (false, false) => [path[^1]],
                (true, true) => [corner],
            })
        .Redraw(ring => Unfold(ring, path));

    private static List<Corner> Walk(Storey storey, Corner junction, Side side)
    {
        List<Corner> chain = [junction, side.Beyond(junction)];
        while (!storey.IsJunction(chain[^1]))
        {
            side = storey.SidesAt(chain[^1]).First(next => next != side);
            chain.Add(side.Beyond(chain[^1]));
        }
        return chain;
    }

    private static Corner[] Unfold(Corner[] ring, List<Corner> path)
    {
        var kept = ring.ToList();
        for (var i = 0; i < kept.Count && kept.Count > 3; i++)
        {
            var (before, corner, after) = (kept[(i + kept.Count - 1) % kept.Count], kept[i], kept[(i + 1) % kept.Count]);
            var folded = IsOn(before, corner, after) || IsOn(after, corner, before);
            var leftBehind = corner == path[0] && corner != path[^1] && IsOn(corner, before, after);
            if (folded || leftBehind)
            {
                kept.RemoveAt(i);
                i = -1;
            }
        }
        return [.. kept];
    }

    private static bool IsOn(Corner place, Corner from, Corner to) => new Side(from, to).DegreesTo(place) <= BorderMesh.Precision;
}
