namespace Skycarve.Graph;

/// <summary>A place or a displacement on a <see cref="GraphPlane"/>, in nautical miles.</summary>
internal readonly record struct PlanePoint(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public static PlanePoint operator +(PlanePoint a, PlanePoint b) => new(a.X + b.X, a.Y + b.Y);

    public static PlanePoint operator -(PlanePoint a, PlanePoint b) => new(a.X - b.X, a.Y - b.Y);

    public static PlanePoint operator *(PlanePoint a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>One mile in a random direction.</summary>
    public static PlanePoint AnyDirection(Rng rng)
    {
        var (sin, cos) = Math.SinCos(rng.Between(0, Math.Tau));
        return new(cos, sin);
    }

    public double Dot(PlanePoint other) => X * other.X + Y * other.Y;

    public double Cross(PlanePoint other) => X * other.Y - Y * other.X;

    public double SquaredDistance(PlanePoint other) => (this - other).Dot(this - other);

    public double DistanceToSegment(PlanePoint from, PlanePoint to)
    {
        var along = to - from;
        var share = along == default ? 0 : Math.Clamp((this - from).Dot(along) / along.Dot(along), 0, 1);
        return (from + along * share - this).Length;
    }
}
