using Skycarve.Geography;

namespace Skycarve.Traffic.Plans;

/// <summary>A point on a flight's route.</summary>
/// <param name="Position">Where it is.</param>
/// <param name="Cruise">The speed and level filed from here on.</param>
internal readonly record struct Waypoint(GeoPoint Position, Cruise Cruise);
