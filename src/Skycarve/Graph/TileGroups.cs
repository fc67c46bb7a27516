namespace Skycarve.Graph;

/// <summary>Joins tiles into cells, each of which stays one polygon without holes. A group is named by one of its tiles.</summary>
internal sealed class TileGroups(IReadOnlyList<Tile> tiles)
{
    private readonly int[] parent = [.. Enumerable.Range(0, tiles.Count)];
    private readonly TileSide[][] outlines = [.. tiles.Select(tile => tile.Sides)];

    public int GroupOf(int tile)
    {
        while (tile != WeightedGraph.Outside && parent[tile] != tile)
        {
            tile = parent[tile] = parent[parent[tile]];
        }
        return tile;
    }

    /// <summary>The sides round a group, in order.</summary>
    public TileSide[] Outline(int group) => outlines[group];

    /// <summary>Adds one group to another, unless they share no border, or several with other cells between them.</summary>
    public bool TryJoin(int group, int added)
    {
        if (Remainder(group, added) is not { } first || Remainder(added, group) is not { } second)
        {
            return false;
        }
        outlines[group] = [.. first, .. second];
        parent[added] = group;
        return true;
    }

    /// <summary>A group's outline from the end of its one border with another round to that border's start.</summary>
    private TileSide[]? Remainder(int group, int other)
    {
        var sides = outlines[group];
        bool IsShared(int index) => GroupOf(sides[index % sides.Length].Beyond) == other;
        return Enumerable.Range(0, sides.Length).Where(index => IsShared(index) && !IsShared(index + 1)).ToArray() is [var end]
            ? [.. Enumerable.Range(end + 1, sides.Length).TakeWhile(index => !IsShared(index)).Select(index => sides[index % sides.Length])]
            : null;
    }
}
