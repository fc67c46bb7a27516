namespace Skycarve.Geography;

/// <summary>A direction from the Earth's centre. Sums of them need no care at the poles or the antimeridian.</summary>
internal readonly record struct UnitVector(double X, double Y, double Z)
{
    public static UnitVector Of(GeoPoint point)
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(point.Latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(point.Longitude));
        return new(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    public static UnitVector operator +(UnitVector a, UnitVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static UnitVector operator -(UnitVector a, UnitVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static UnitVector operator *(UnitVector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(UnitVector other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The angle to another direction, in radians.</summary>
    public double AngleTo(UnitVector other)
    {
        var chord = this - other;
        return 2 * Math.Asin(Math.Min(1, Math.Sqrt(chord.Dot(chord)) / 2));
    }

    /// <summary>The place that it points to, whatever its length.</summary>
    public GeoPoint ToPoint() =>
        new(double.RadiansToDegrees(Math.Atan2(Z, Math.Sqrt(X * X + Y * Y))), double.RadiansToDegrees(Math.Atan2(Y, X)));
}
