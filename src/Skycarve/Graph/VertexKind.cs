namespace Skycarve.Graph;

/// <summary>Why a vertex is where it is.</summary>
internal enum VertexKind
{
    /// <summary>A protected point that the user gave.</summary>
    KeyPoint,

    /// <summary>A conflict, protected because no key points were given.</summary>
    Conflict,

    /// <summary>A fix of the airway network.</summary>
    Waypoint,

    /// <summary>A place where tracks cross.</summary>
    Crossing,

    /// <summary>A place where tracks turn.</summary>
    Turn,

    /// <summary>A point on a flow, or in empty sky, that keeps the cells around it small.</summary>
    Filler,
}
