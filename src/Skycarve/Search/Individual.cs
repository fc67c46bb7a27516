using Skycarve.Borders;

namespace Skycarve.Search;

/// <summary>A finished map, which nothing edits any more, with its fitness.</summary>
internal sealed record Individual(BorderMap Map, Fitness Fitness);
