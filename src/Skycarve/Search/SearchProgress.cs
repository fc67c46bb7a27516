namespace Skycarve.Search;

/// <summary>The state of one population after one generation.</summary>
/// <param name="Done">The share of the whole search that is done, from 0 to 1.</param>
/// <param name="Generation">Counts from 0.</param>
/// <param name="Sectors">The population's number of sectors.</param>
/// <param name="Cost">The cost of its best design.</param>
/// <param name="MaxLoadSPerH">The load of that design's busiest sector, in seconds an hour.</param>
/// <param name="Feasible">Whether that design meets every hard constraint.</param>
public sealed record SearchProgress(double Done, int Generation, int Sectors, double Cost, double MaxLoadSPerH, bool Feasible);
