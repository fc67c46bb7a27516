namespace Skycarve.Borders.Scoring;

/// <summary>What one straight border means to one leg. Times are in ticks.</summary>
internal struct Contact
{
    public const int Never = -1;

    public int NearFrom;

    /// <summary>For a protected point, how deep the border cuts into its disc.</summary>
    public int NearTo;

    /// <summary>When the leg crosses, or <see cref="Never"/>.</summary>
    public int CrossesAt;

    /// <summary>The border's number in the scorer.</summary>
    public ushort Border;

    /// <summary>The XOR of the two faces, which turns either into the other.</summary>
    public ushort Faces;
}
