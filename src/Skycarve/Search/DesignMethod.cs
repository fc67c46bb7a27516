namespace Skycarve.Search;

/// <summary>A way to search for sectors. All are judged by the same scorer.</summary>
public enum DesignMethod
{
    /// <summary>The improved genetic algorithm, with borders refined against the tracks.</summary>
    Iga,

    /// <summary>One population on the graph, with neither crossover nor repair.</summary>
    GraphGa,

    /// <summary>A genetic algorithm on the sites of a Voronoi diagram.</summary>
    Voronoi,

    /// <summary>Recursive straight cuts at any angle.</summary>
    Bisection,

    /// <summary>Recursive cuts along meridians and parallels.</summary>
    KdTree,
}
