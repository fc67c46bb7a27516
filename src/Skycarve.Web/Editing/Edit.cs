using System.Text.Json.Serialization;
using Skycarve.Airspace;

namespace Skycarve.Web.Editing;

/// <summary>One change that a designer makes. The sectors cover the same airspace afterwards.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(MoveCorner), "move")]
[JsonDerivedType(typeof(AddBend), "addBend")]
[JsonDerivedType(typeof(RemoveBend), "removeBend")]
[JsonDerivedType(typeof(MoveLevel), "moveLevel")]
[JsonDerivedType(typeof(Rename), "rename")]
[JsonDerivedType(typeof(SplitByLine), "splitByLine")]
[JsonDerivedType(typeof(SplitAtLevel), "splitAtLevel")]
[JsonDerivedType(typeof(Merge), "merge")]
internal abstract record Edit
{
    /// <exception cref="InputException">The edit is not valid; the message says why.</exception>
    public abstract Sectorization Apply(BorderMesh mesh);

    /// <summary>What a sector is called afterwards.</summary>
    public virtual string NameAfter(string sector) => sector;
}
