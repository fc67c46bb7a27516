namespace Skycarve.Geography;

/// <summary>The shortest way between two places on a spherical Earth.</summary>
internal static class GreatCircle
{
    public const double EarthRadiusNm = 3440.065;

    public static double DistanceNm(GeoPoint from, GeoPoint to) => EarthRadiusNm * UnitVector.Of(from).AngleTo(UnitVector.Of(to));

    /// <summary>The place <paramref name="share"/> of the way along, with a longitude from -180 to 180.</summary>
    public static GeoPoint Interpolate(GeoPoint from, GeoPoint to, double share) =>
        Interpolate(UnitVector.Of(from), UnitVector.Of(to), share);

    /// <inheritdoc cref="Interpolate(GeoPoint, GeoPoint, double)"/>
    public static GeoPoint Interpolate(UnitVector from, UnitVector to, double share)
    {
        var angle = from.AngleTo(to);
        return angle < 1e-12 ? from.ToPoint() : (from * Math.Sin((1 - share) * angle) + to * Math.Sin(share * angle)).ToPoint();
    }

    /// <summary>The true course on leaving <paramref name="from"/>, in degrees from 0 up to 360.</summary>
    public static double Course(GeoPoint from, GeoPoint to)
    {
        var (sinFrom, cosFrom) = Math.SinCos(double.DegreesToRadians(from.Latitude));
        var (sinTo, cosTo) = Math.SinCos(double.DegreesToRadians(to.Latitude));
        var (sinEast, cosEast) = Math.SinCos(double.DegreesToRadians(to.Longitude - from.Longitude));
        return (double.RadiansToDegrees(Math.Atan2(sinEast * cosTo, cosFrom * sinTo - sinFrom * cosTo * cosEast)) + 360) % 360;
    }
}
