using NetTopologySuite.Geometries;
using Skycarve.Geography;

namespace Skycarve.Airspace;

/// <summary>The airspace to divide: one or more volumes, which may have stepped floors and holes.</summary>
public sealed class Region
{
    /// <summary>Makes a region of the union of <paramref name="volumes"/>.</summary>
    /// <exception cref="InputException">There is no volume.</exception>
    public Region(IEnumerable<Volume> volumes)
    {
        Volumes = [.. volumes];
        if (Volumes.Count == 0)
        {
            throw new InputException("The region has no volume. Give at least one polygon with its levels.");
        }
        Footprint = Shapes.Union(Volumes.Select(volume => volume.Outline));
        Projection = new(new(Footprint.Centroid.Y, Footprint.Centroid.X));
    }

    /// <summary>The volumes, as given.</summary>
    public IReadOnlyList<Volume> Volumes { get; }

    /// <summary>The lowest floor.</summary>
    public double MinLevel => Volumes.Min(volume => volume.MinLevel);

    /// <summary>The highest ceiling.</summary>
    public double MaxLevel => Volumes.Max(volume => volume.MaxLevel);

    /// <summary>The region seen from above, in longitude and latitude.</summary>
    internal Geometry Footprint { get; }

    internal LocalProjection Projection { get; }

    /// <summary>The region's outline at one level, in longitude and latitude.</summary>
    internal Geometry Slice(double level) =>
        Shapes.Union(Volumes.Where(volume => volume.Spans(level)).Select(volume => volume.Outline));
}
