namespace Skycarve.Airspace;

/// <summary>A division of airspace into sectors. A sector is all the volumes that share a name.</summary>
public sealed class Sectorization
{
    /// <summary>Groups <paramref name="volumes"/> into sectors by name.</summary>
    public Sectorization(IEnumerable<Volume> volumes)
    {
        Volumes = [.. volumes];
        Names = [.. Volumes.Select(volume => volume.Name).Distinct().Order(StringComparer.Ordinal)];
    }

    /// <summary>Every volume, in the order given.</summary>
    public IReadOnlyList<Volume> Volumes { get; }

    /// <summary>The sectors' names, in ordinal order.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The airspace that the sectors cover together.</summary>
    public Region ToRegion() => new(Volumes);
}
