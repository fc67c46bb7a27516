using Skycarve.Airspace;
using Skycarve.Workload;

namespace Skycarve.Search;

/// <summary>Lets names follow their sectors from one design to the next.</summary>
internal static class Naming
{
    /// <summary>Names each sector after the earlier one whose traffic it takes over, and the rest from <paramref name="spare"/>.</summary>
    public static Sectorization After(Scenario scenario, Sectorization earlier, Sectorization sectors, IEnumerable<string> spare)
    {
        var names = Transfer.Between(scenario, earlier, sectors).Match.ToDictionary();
        var unused = spare.Except([.. names.Values]);
        foreach (var (name, given) in sectors.Names.Except([.. names.Keys]).Zip(unused))
        {
            names[name] = given;
        }
        return new(sectors.Volumes.Select(volume => volume with { Name = names[volume.Name] }).OrderBy(volume => volume.Name, StringComparer.Ordinal));
    }
}
