using Skycarve.Airspace;

namespace Skycarve.Formats.Volumes;

/// <summary>What an airspace file holds.</summary>
/// <param name="Format">The format that it was recognised as, such as "GeoJSON".</param>
/// <param name="Volumes">At least one valid volume, in the file's order.</param>
/// <param name="Warnings">What was repaired, assumed or left out, and where.</param>
public sealed record AirspaceData(string Format, IReadOnlyList<Volume> Volumes, IReadOnlyList<string> Warnings);
