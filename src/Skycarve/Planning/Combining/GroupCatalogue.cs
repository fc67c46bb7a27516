namespace Skycarve.Planning.Combining;

/// <summary>The groups that may be opened: each sector alone, and either those on the user's list or every sound right prism.</summary>
internal sealed class GroupCatalogue
{
    private const int MostListed = 20_000;

    private readonly ElementarySectors sectors;
    private readonly Dictionary<SectorSet, string> named = [];

    /// <exception cref="InputException">A listed group cannot be opened.</exception>
    public GroupCatalogue(ElementarySectors sectors, IReadOnlyList<SectorGroup>? permitted)
    {
        this.sectors = sectors;
        IsGiven = permitted is not null;
        var meanings = sectors.Names.Index().ToDictionary(sector => sector.Item, sector => SectorSet.Of(sector.Index));
        foreach (var group in permitted ?? [])
        {
            var members = SectorSet.Of(group.Members.Select(member => Array.IndexOf(sectors.Names, member) is >= 0 and var sector
                ? sector
                : throw new InputException($"The group {group.Name} lists {member}, which is not one of the sectors.")));
            if (members.IsEmpty || (members.Count > 1 && !sectors.IsSound(members)))
            {
                throw new InputException($"The group {group.Name} is empty, is in several pieces, or rings another sector. Correct or remove it.");
            }
            if (!meanings.TryAdd(group.Name, members) && meanings[group.Name] != members)
            {
                throw new InputException($"The name {group.Name} stands for two different things. Rename the group.");
            }
            named.TryAdd(members, group.Name);
        }
        var alone = sectors.All.ToArray().Select(SectorSet.Of).ToList();
        Groups = IsGiven ? [.. alone.Union(named.Keys)] : Prisms(alone);
    }

    /// <summary>Whether the user listed the groups.</summary>
    public bool IsGiven { get; }

    /// <summary>All of them, or null where there are too many to list.</summary>
    public SectorSet[]? Groups { get; }

    /// <summary>Whether the default rule permits the group.</summary>
    public bool IsPrism(SectorSet group) => group.Count == 1 || (!group.IsEmpty && sectors.Prism(group) == group && sectors.IsSound(group));

    /// <summary>It depends on the members alone, so a group has the same name whenever it opens.</summary>
    public string NameOf(SectorSet group) =>
        group.Count == 1 ? sectors.Names[group.First]
        : named.GetValueOrDefault(group) ?? GroupName.Of([.. group.ToArray().Select(sector => sectors.Names[sector])], sectors.Names);

    // Every connected prism grows from one of its sectors by taking a neighbour and squaring up, again and again.
    private SectorSet[]? Prisms(List<SectorSet> found)
    {
        var known = found.ToHashSet();
        for (var next = 0; next < found.Count && found.Count <= MostListed; next++)
        {
            var group = found[next];
            found.AddRange(sectors.Around(group).ToArray().Select(other => sectors.Prism(group | SectorSet.Of(other))).Where(known.Add));
        }
        return found.Count <= MostListed ? [.. found.Where(IsPrism)] : null;
    }
}
