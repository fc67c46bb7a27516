using NetTopologySuite.Geometries;
using Skycarve.Formats.Tables;
using Skycarve.Geography;

namespace Skycarve.Formats.Volumes;

/// <summary>A feature, placemark, row or block as its file has it, before anything is checked or interpreted.</summary>
/// <param name="Place">The file and the position in it, for messages.</param>
/// <param name="Fields">Its attributes, as text.</param>
/// <param name="Polygons">Each polygon's rings, the outer one first. Empty for points and lines.</param>
internal sealed record OutlineRecord(string Place, IReadOnlyList<Field> Fields, IReadOnlyList<Coordinate[][]> Polygons)
{
    /// <summary>Whether it is cut out of its sector instead of being added to it.</summary>
    public bool Subtracts { get; init; }

    public static IReadOnlyList<Coordinate[][]> RingsOf(Geometry? geometry) => geometry is null
        ? []
        : [.. Shapes.Polygons(geometry).Select(polygon => (Coordinate[][])[polygon.Shell.Coordinates, .. polygon.Holes.Select(hole => hole.Coordinates)])];
}

/// <summary>One attribute of an <see cref="OutlineRecord"/>.</summary>
internal sealed record Field(string Name, string Value)
{
    /// <summary>The name without case, blanks or punctuation.</summary>
    public string Key { get; } = Table.Key(Name);
}
