namespace Skycarve.Airspace;

/// <summary>One stretch of one airway, between two neighbouring fixes.</summary>
/// <param name="Airway">The airway's designator, such as A461.</param>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
public sealed record AirwaySegment(string Airway, KeyPoint From, KeyPoint To);
