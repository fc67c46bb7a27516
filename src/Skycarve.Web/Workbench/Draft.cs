using Skycarve.Airspace;
using Skycarve.Web.Editing;

namespace Skycarve.Web.Workbench;

/// <summary>One step in the history of a session.</summary>
/// <param name="Sectors">The design.</param>
/// <param name="Locks">The borders that re-optimising leaves alone.</param>
internal sealed record Draft(Sectorization Sectors, IReadOnlyList<Pair> Locks)
{
    /// <summary>The locks follow their sectors through a change of name or a merge.</summary>
    public Draft After(Edit edit, Sectorization sectors) => new(
        sectors,
        [.. Locks.Select(pair => Pair.Of(edit.NameAfter(pair.First), edit.NameAfter(pair.Second))).Where(pair => pair.First != pair.Second).Distinct()]);
}

/// <summary>Two sectors, in ordinal order, and so the border between them.</summary>
internal sealed record Pair(string First, string Second)
{
    public static Pair Of(string one, string other) => string.CompareOrdinal(one, other) <= 0 ? new(one, other) : new(other, one);
}
