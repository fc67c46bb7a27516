using Skycarve.Geography;

namespace Skycarve.Airspace;

/// <summary>A named place: an airport, a waypoint, or a crossing that borders must keep clear of.</summary>
/// <param name="Name">Its identifier, which need not be unique.</param>
/// <param name="Position">Where it is.</param>
public sealed record KeyPoint(string Name, GeoPoint Position);
