namespace Skycarve.Formats.Tracks;

/// <summary>How one traffic file was understood.</summary>
/// <param name="Name">Its path, followed by the path within any archive.</param>
/// <param name="Format">Its format, in words.</param>
/// <param name="Rows">How many rows of data it has.</param>
/// <param name="Columns">Which column gave what, as <c>role=column</c>; empty where the format fixes them.</param>
/// <param name="Units">The units of its altitudes and the zone of its times, in words.</param>
public sealed record TrafficFileSummary(string Name, string Format, long Rows, IReadOnlyList<string> Columns, string Units);
