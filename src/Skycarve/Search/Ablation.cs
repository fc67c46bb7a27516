namespace Skycarve.Search;

/// <summary>Parts of the method that a benchmark can switch off, to measure what each is worth.</summary>
[Flags]
internal enum Ablation
{
    None = 0,
    CompetingPopulations = 1,
    Crossover = 2,
    Repair = 4,
    BorderRefinement = 8,

    /// <summary>No population at all: independent runs of the local search.</summary>
    Evolution = 16,
}
