using NetTopologySuite.Geometries;
using Skycarve.Traffic;

namespace Skycarve.Formats.Tracks;

/// <summary>The flights in some files, and an account of how they were read.</summary>
public sealed class TrafficData
{
    internal TrafficData(TrafficSurvey survey) => Survey = survey;

    /// <summary>The cleaned flights that touch the region and the window, in ordinal order of their ids.</summary>
    public IReadOnlyList<Flight> Flights { get; internal init; } = [];

    /// <summary>Each file that held traffic.</summary>
    public IReadOnlyList<TrafficFileSummary> Files { get; internal init; } = [];

    /// <summary>How many rows were dropped for each reason. Rows outside the region or the window are not among them.</summary>
    public IReadOnlyDictionary<string, long> Dropped { get; internal init; } = new Dictionary<string, long>();

    /// <summary>What users should know, as sentences. The dropped rows are among it.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>From the first fix to the last of all the flights, kept or not; null if there is none.</summary>
    public TimeWindow? Span => Survey.Span;

    /// <summary>The longitudes (X) and latitudes (Y) of all the flights, kept or not. X passes 180 across the antimeridian.</summary>
    public Envelope Extent => Survey.Extent;

    internal TrafficSurvey Survey { get; }
}
