namespace Skycarve.Formats.Tracks;

/// <summary>Why a file was not read as traffic.</summary>
/// <param name="Message">The reason and the remedy, for users.</param>
/// <param name="LooksLikeTraffic">Whether it is a table that has more of traffic's columns than a list of points would.</param>
internal sealed record Refusal(string Message, bool LooksLikeTraffic = false);
