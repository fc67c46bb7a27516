namespace Skycarve.Graph;

/// <summary>Two neighbouring cells, and what it costs to put them in different sectors.</summary>
/// <param name="From">The lower of the two vertices.</param>
/// <param name="To">The higher.</param>
/// <param name="Crossings">How often flights pass between them, either way. Zero where no route joins them.</param>
/// <param name="CoordinationS">The seconds of work that those crossings would give each of the two sectors.</param>
/// <param name="BorderNm">The length of their common border. Zero where they only meet at a corner that a flight crosses.</param>
/// <param name="Skirts">An estimate of the skirts along that border, from the routes in whose corridors it lies.</param>
internal readonly record struct GraphEdge(int From, int To, int Crossings, double CoordinationS, double BorderNm, double Skirts)
{
    public int Other(int vertex) => From + To - vertex;
}
