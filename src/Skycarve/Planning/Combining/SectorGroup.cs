namespace Skycarve.Planning.Combining;

/// <summary>Elementary sectors that one controller may work together.</summary>
/// <param name="Name">What the combined sector is called.</param>
/// <param name="Members">The names of its elementary sectors.</param>
public sealed record SectorGroup(string Name, IReadOnlyList<string> Members);
