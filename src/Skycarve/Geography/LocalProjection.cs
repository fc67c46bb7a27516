namespace Skycarve.Geography;

/// <summary>An equal-area (sinusoidal) map in nautical miles, on which shapes and distances to borders are measured.</summary>
internal readonly record struct LocalProjection(GeoPoint Centre)
{
    public const double MilesPerDegree = 60;

    public (double X, double Y) ToMiles(double longitude, double latitude) =>
        ((longitude - Centre.Longitude) * MilesPerDegree * Math.Cos(double.DegreesToRadians(latitude)),
            (latitude - Centre.Latitude) * MilesPerDegree);

    public GeoPoint ToDegrees(double x, double y)
    {
        var latitude = Centre.Latitude + y / MilesPerDegree;
        return new(latitude, Centre.Longitude + x / (MilesPerDegree * Math.Cos(double.DegreesToRadians(latitude))));
    }

    /// <summary>The same meridian, written within 180° of the centre.</summary>
    public double Unwrap(double longitude) => longitude - 360 * Math.Round((longitude - Centre.Longitude) / 360);
}
