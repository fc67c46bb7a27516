namespace Skycarve.Search;

/// <summary>How good a map is for a <see cref="Goal"/>.</summary>
/// <param name="Cost">The model's cost.</param>
/// <param name="Price">The cost, with the prices of clutter and of change.</param>
/// <param name="Excess">How far it is from meeting the hard constraints, in the cost's units; zero when it meets them.</param>
/// <param name="MaxLoadSPerH">The busiest sector's load.</param>
/// <param name="MeanLoadSPerH">The average sector's load.</param>
internal readonly record struct Fitness(double Cost, double Price, double Excess, double MaxLoadSPerH, double MeanLoadSPerH)
{
    /// <summary>The weight of excess when designs are ranked.</summary>
    public const double FullPressure = 4;

    public bool Feasible => Excess == 0;

    public double Energy(double pressure = FullPressure) => Price + pressure * Excess;

    /// <summary>Lower is better. A design that meets the hard constraints beats every design that does not.</summary>
    public (bool Infeasible, double Energy) Rank => (!Feasible, Energy());
}
