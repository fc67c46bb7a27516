namespace Skycarve.Geography;

/// <summary>A place on the Earth.</summary>
/// <param name="Latitude">Degrees north, from -90 to 90.</param>
/// <param name="Longitude">Degrees east. Beyond ±180 where a shape continues across the antimeridian.</param>
public readonly record struct GeoPoint(double Latitude, double Longitude);
