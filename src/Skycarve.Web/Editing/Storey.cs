namespace Skycarve.Web.Editing;

/// <summary>The flat map that holds from one level border up to the next.</summary>
internal sealed class Storey
{
    private readonly ILookup<Corner, Side> sidesAt;

    public Storey(double level, IEnumerable<Cell> all)
    {
        Level = level;
        Cells = [.. all.Where(cell => cell.Spans(level))];
        Owners = Cells.SelectMany(cell => cell.Sides, (cell, side) => (cell, side)).ToLookup(pair => pair.side, pair => pair.cell);
        sidesAt = Owners.SelectMany(owners => new[] { owners.Key.A, owners.Key.B }, (owners, end) => (owners.Key, end))
            .ToLookup(pair => pair.end, pair => pair.Key);
    }

    public double Level { get; }

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>The cells that each side belongs to: two for a border, one on the outline.</summary>
    public ILookup<Side, Cell> Owners { get; }

    public IEnumerable<Side> Outline => Owners.Select(owners => owners.Key).Where(IsOuter);

    public IEnumerable<Side> SidesAt(Corner corner) => sidesAt[corner];

    public bool IsOuter(Side side) => Owners[side].Count() == 1;

    public bool IsOnOutline(Corner corner) => sidesAt[corner].Any(IsOuter);

    public bool IsJunction(Corner corner) => sidesAt[corner].Count() > 2;
}
