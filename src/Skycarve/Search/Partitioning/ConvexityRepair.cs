using Skycarve.Graph;

namespace Skycarve.Search.Partitioning;

/// <summary>
/// Mends routes that leave a sector and come back: the sector takes the stretch between the two visits, or gives up one of
/// them. A mend stays only if it lowers the re-entries of all routes together and leaves the fitness no worse.
/// </summary>
internal sealed class ConvexityRepair
{
    private readonly Partition partition;
    private readonly bool[]? kept;
    private readonly Stack<(int Vertex, int Sector)> undo = new();

    private ConvexityRepair(Partition partition, bool[]? kept) => (this.partition, this.kept) = (partition, kept);

    /// <summary>Mends in place, and leaves the <paramref name="kept"/> sectors as they are.</summary>
    public static void Apply(Partition partition, bool[]? kept = null)
    {
        var repair = new ConvexityRepair(partition, kept);
        for (var route = 0; route < partition.Graph.Routes.Length; route++)
        {
            var mended = true;
            while (mended && partition.ReentriesOf(route) > 0)
            {
                mended = repair.MendFirstReentry(partition.Graph.Routes[route]);
            }
        }
    }

    private bool MendFirstReentry(GraphRoute route)
    {
        var sectors = Array.ConvertAll(route.Vertices, vertex => partition.Labels[vertex]);
        var back = 1;
        while (sectors[back] == sectors[back - 1] || !sectors.AsSpan(0, back).Contains(sectors[back]))
        {
            back++;
        }
        var sector = sectors[back];
        var away = sectors.AsSpan(0, back).LastIndexOf(sector) + 1;
        var start = sectors.AsSpan(0, away).LastIndexOfAnyExcept(sector) + 1;
        var end = sectors.AsSpan(back).IndexOfAnyExcept(sector) is >= 0 and var length ? back + length : sectors.Length;
        return TryGive(route.Vertices[away..back], sector)
            || TryGive(route.Vertices[back..end], sectors[back - 1])
            || TryGive([.. Enumerable.Reverse(route.Vertices[start..away])], sectors[away]);
    }

    private bool TryGive(int[] vertices, int sector)
    {
        var (reentries, fitness) = (partition.Tally.Reentries, partition.Fitness);
        undo.Clear();
        foreach (var vertex in vertices)
        {
            var old = partition.Labels[vertex];
            if (kept?[old] != true && kept?[sector] != true && partition.TryMove(vertex, sector))
            {
                undo.Push((vertex, old));
            }
        }
        if (partition.Tally.Reentries < reentries && partition.Fitness <= fitness)
        {
            return true;
        }
        while (undo.TryPop(out var move))
        {
            partition.TryMove(move.Vertex, move.Sector);
        }
        return false;
    }
}
