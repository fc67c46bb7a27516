using Skycarve.Airspace;

namespace Skycarve.Web.Editing;

/// <summary>Makes the border from <paramref name="A"/> to <paramref name="B"/> pass through <paramref name="To"/>.</summary>
internal sealed record AddBend(Corner A, Corner B, Corner To, double Level, bool AllLevels = true) : Edit
{
    public override Sectorization Apply(BorderMesh mesh)
    {
        var side = new Side(A, B);
        var cells = mesh.CellsAt(A, Level, AllLevels);
        cells.RemoveWhere(cell => !cell.Sides.Contains(side));
        return cells.Count == 0 ? throw new InputException("There is no border between those corners.")
            : mesh.StoreysOf(cells).Any(storey => storey.IsOuter(side)) ? throw new InputException("That side is part of the region's outline, which stays as it is.")
            : mesh.Redraw(cells, cell => cell.Replace((_, from, to) => new Side(from, to) == side ? [from, To] : [from]));
    }
}
