using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Web.Editing;

/// <summary>A volume as rings of corners that can be changed without making a polygon, which may not be valid.</summary>
internal sealed class Cell
{
    private readonly Volume origin;
    private Volume? volume;

    public Cell(Volume volume)
        : this(volume, Corner.RingsOf(volume.Outline)) => this.volume = volume;

    private Cell(Volume origin, IEnumerable<Corner[]> rings)
    {
        this.origin = origin;
        Rings = [.. rings.Select(ring => ring.Where((corner, i) => corner != ring[(i + 1) % ring.Length]).ToArray())];
        Corners = [.. Rings.SelectMany(ring => ring)];
    }

    public string Name => origin.Name;

    public Corner[][] Rings { get; }

    public HashSet<Corner> Corners { get; }

    public IEnumerable<Side> Sides => Rings.SelectMany(ring => ring.Select((corner, i) => new Side(corner, ring[(i + 1) % ring.Length])));

    public bool IsValid => Rings.All(ring => ring.Length >= 3) && Volume.Outline.IsValid;

    public Volume Volume => volume ??= origin with { Outline = Shapes.Factory.CreatePolygon(Close(Rings[0]), [.. Rings.Skip(1).Select(Close)]) };

    public bool Spans(double level) => origin.Spans(level);

    public bool SharesLevelsWith(Cell other) => origin.MinLevel < other.origin.MaxLevel && other.origin.MinLevel < origin.MaxLevel;

    /// <summary>Puts any number of corners in the place of each one, which is given between the one before and the one after.</summary>
    public Cell Replace(Func<Corner, Corner, Corner, IEnumerable<Corner>> replacement) =>
        Redraw(ring => [.. ring.SelectMany((corner, i) => replacement(ring[(i + ring.Length - 1) % ring.Length], corner, ring[(i + 1) % ring.Length]))]);

    public Cell Redraw(Func<Corner[], Corner[]> change)
    {
        var rings = Array.ConvertAll(Rings, ring => change(ring));
        return rings.Zip(Rings).All(pair => pair.First.SequenceEqual(pair.Second)) ? this : new(origin, rings);
    }

    private static LinearRing Close(Corner[] ring) =>
        Shapes.Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(corner => corner.ToCoordinate())]);
}
