namespace Skycarve.Search.Partitioning;

/// <summary>A sector of one of two parents.</summary>
/// <param name="Parent">0 for the first parent, 1 for the second.</param>
/// <param name="Label">Its label in that parent.</param>
internal readonly record struct SectorOrigin(int Parent, int Label);

/// <summary>The result of a crossover.</summary>
/// <param name="Child">Has the parents' number of sectors, each in one piece and none enclosing another.</param>
/// <param name="Origins">For each of its sectors, the parent's sector that has exactly the same vertices, if any.</param>
internal sealed record Offspring(Partition Child, SectorOrigin?[] Origins)
{
    /// <summary>For each sector, whether it came whole from a parent.</summary>
    public bool[] Kept => Array.ConvertAll(Origins, origin => origin is not null);
}
