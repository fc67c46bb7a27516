using Skycarve.Airspace;

namespace Skycarve.Web.Editing;

/// <summary>Makes <paramref name="Other"/> a part of <paramref name="Sector"/>, beside, above or below which it lies.</summary>
internal sealed record Merge(string Sector, string Other) : Edit
{
    public override Sectorization Apply(BorderMesh mesh)
    {
        List<Volume> both = [.. mesh.VolumesOf(Sector), .. mesh.VolumesOf(Other)];
        return Sector == Other ? throw new InputException("Choose two different sectors to merge.") : Prisms.Exchange(mesh, both, Prisms.Join(Sector, both));
    }

    public override string NameAfter(string sector) => sector == Other ? Sector : sector;
}
