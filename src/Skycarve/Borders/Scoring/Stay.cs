namespace Skycarve.Borders.Scoring;

/// <summary>A visit as the search counts it: the sector's slot, when it ends, and the work that it brings, in ticks.</summary>
internal readonly record struct Stay(int Sector, int End, int Work);
