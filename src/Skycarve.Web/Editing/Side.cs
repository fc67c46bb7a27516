namespace Skycarve.Web.Editing;

/// <summary>A straight piece of an outline. It has no direction, so neighbours' sides are equal.</summary>
internal readonly record struct Side
{
    public Side(Corner one, Corner other) => (A, B) = one.CompareTo(other) < 0 ? (one, other) : (other, one);

    public Corner A { get; }

    public Corner B { get; }

    public Corner Beyond(Corner end) => end == A ? B : A;

    /// <summary>The place on it that is nearest to <paramref name="place"/>, on a map whose longitudes are scaled by <paramref name="squeeze"/>.</summary>
    public Corner Nearest(Corner place, double squeeze = 1)
    {
        double dx = (B.X - A.X) * squeeze, dy = B.Y - A.Y;
        var share = ((place.X - A.X) * squeeze * dx + (place.Y - A.Y) * dy) / (dx * dx + dy * dy);
        return share >= 1 ? B : share > 0 ? A.Towards(B, share) : A;
    }

    public double DegreesTo(Corner place) => Nearest(place).DegreesTo(place);
}
