using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Formats.Volumes;

/// <summary>Files cut shapes at 180° or jump across it, while Skycarve holds them in continuous longitudes.</summary>
internal static class Antimeridian
{
    /// <summary>The ring with every edge taken the short way round, starting within 180° of <paramref name="near"/>.</summary>
    public static Coordinate[] Unwrap(Coordinate[] ring, double near)
    {
        var unwrapped = new Coordinate[ring.Length];
        for (var i = 0; i < ring.Length; i++)
        {
            near = ring[i].X - Turns(ring[i].X - near);
            unwrapped[i] = new(near, ring[i].Y);
        }
        return unwrapped;
    }

    /// <summary>Brings volumes to the same side, and joins the halves of those that were cut.</summary>
    public static List<Volume> Join(IReadOnlyList<Volume> volumes, double? near)
    {
        var centre = near ?? Centre([.. volumes.Select(Middle)]);
        var moved = Move(volumes, centre);
        if (near is null && moved.Any(volume => volume.Outline.EnvelopeInternal.MinX < -180) && moved.All(volume => Middle(volume) < 0))
        {
            moved = Move(volumes, centre + 360);
        }
        var halves = moved.Where(EndsAtTheLine).ToLookup(volume => (volume.Name, volume.MinLevel, volume.MaxLevel));
        return [.. moved.SelectMany(volume =>
        {
            var group = halves[(volume.Name, volume.MinLevel, volume.MaxLevel)].ToList();
            return group.Count < 2 || !EndsAtTheLine(volume) ? [volume]
                : !ReferenceEquals(group[0], volume) ? []
                : Shapes.Polygons(Shapes.Union(group.Select(half => half.Outline))).Select(outline => volume with { Outline = outline });
        })];
    }

    /// <summary>The outline in pieces whose longitudes lie from -180 to 180.</summary>
    public static IReadOnlyList<Polygon> Split(Polygon outline)
    {
        var box = outline.EnvelopeInternal;
        var (first, last) = ((int)Math.Floor((box.MinX + 180) / 360), (int)Math.Ceiling((box.MaxX - 180) / 360));
        if (first >= last)
        {
            return [Shift(outline, -360 * first)];
        }
        return [.. Enumerable.Range(first, last - first + 1).SelectMany(turn =>
            Shapes.Polygons(Shapes.Factory.ToGeometry(new Envelope(360 * turn - 180, 360 * turn + 180, -91, 91)).Intersection(outline))
                .Select(piece => Shift(piece, -360 * turn)))];
    }

    /// <summary>The same meridian, from -180 to 180.</summary>
    public static double Wrap(double longitude) => longitude - Turns(longitude);

    private static List<Volume> Move(IEnumerable<Volume> volumes, double centre) =>
        [.. volumes.Select(volume => volume with { Outline = Shift(volume.Outline, -Turns(Middle(volume) - centre)) })];

    private static double Turns(double degrees) => 360 * Math.Round(degrees / 360);

    private static double Middle(Volume volume) => volume.Outline.EnvelopeInternal.Centre.X;

    private static bool EndsAtTheLine(Volume volume) =>
        Math.Abs(volume.Outline.EnvelopeInternal.MinX) == 180 || Math.Abs(volume.Outline.EnvelopeInternal.MaxX) == 180;

    // The meridian opposite the widest empty stretch. A set that spans the antimeridian runs on eastwards of 180.
    private static double Centre(double[] middles)
    {
        double[] sorted = [.. middles.Select(Wrap).Order()];
        var (gap, centre) = (sorted[0] + 360 - sorted[^1], (sorted[0] + sorted[^1]) / 2);
        for (var i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] - sorted[i - 1] > Math.Max(gap, 90))
            {
                (gap, centre) = (sorted[i] - sorted[i - 1], (sorted[i] + sorted[i - 1] + 360) / 2);
            }
        }
        return centre;
    }

    private static Polygon Shift(Polygon outline, double degrees) =>
        degrees == 0 ? outline : (Polygon)AffineTransformation.TranslationInstance(degrees, 0).Transform(outline);
}
