using Skycarve.Geography;

namespace Skycarve.Traffic;

/// <summary>Where a flight is at one moment.</summary>
/// <param name="Time">Seconds since 1970-01-01 00:00 UTC.</param>
/// <param name="Position">Its place.</param>
/// <param name="Level">Its flight level, in hundreds of feet.</param>
public readonly record struct Fix(double Time, GeoPoint Position, double Level);
