namespace Skycarve.Graph;

/// <summary>A point that owns a Voronoi cell.</summary>
internal sealed record Site(PlanePoint At, VertexKind Kind, string? Name = null)
{
    public bool IsProtected => Kind is VertexKind.KeyPoint or VertexKind.Conflict;
}
