using System.Text.Json;
using System.Text.Json.Nodes;
using Skycarve.Workload;
using static Skycarve.Formats.Results.ResultJson;

namespace Skycarve.Formats.Results;

/// <summary>A score in the result files. The names are a contract, so they are spelt out and follow no property's.</summary>
internal static class ScoreJson
{
    /// <summary>The totals alone.</summary>
    public static JsonObject Summary(Score score) => new()
    {
        ["sectors"] = score.Sectors,
        ["passages"] = score.Passages,
        ["handoffs"] = score.Handoffs,
        ["conflicts"] = score.Conflicts,
        ["balance_index"] = Fine(score.BalanceIndex),
        ["coordination_index"] = Fine(score.CoordinationIndex),
        ["flight_time_s"] = Coarse(score.FlightTimeS),
        ["max_load_s_per_h"] = Coarse(score.MaxLoadSPerH),
        ["reentries"] = score.Reentries,
        ["short_visits"] = score.ShortVisits,
        ["skirts"] = score.Skirts,
        ["protected_points"] = score.ProtectedPoints,
        ["points_near_border"] = score.PointsNearBorder,
        ["broken_sectors"] = score.BrokenSectors,
        ["misfit"] = Fine(score.Misfit),
        ["solidity"] = Fine(score.Solidity),
        ["narrow_share"] = Fine(score.NarrowShare),
        ["inner_edges"] = score.InnerEdges,
        ["cost"] = Fine(score.Cost),
        ["uncovered_s"] = Coarse(score.UncoveredS),
        ["workload_s"] = new JsonObject(score.BySector.Select(sector => KeyValuePair.Create<string, JsonNode?>(sector.Name, Coarse(sector.WorkloadS)))),
    };

    public static JsonObject Full(Score score)
    {
        var node = Summary(score);
        node["by_sector"] = ArrayOf(score.BySector, Of);
        node["violations"] = ArrayOf(score.Violations, Of);
        return node;
    }

    public static JsonObject Of(CoverageFault fault) => new()
    {
        ["kind"] = fault.IsGap ? "gap" : "overlap",
        ["sectors"] = ArrayOf(fault.Sectors, name => name),
        ["latitude"] = Fine(fault.Position.Latitude),
        ["longitude"] = Longitude(fault.Position.Longitude),
        ["min_fl"] = fault.Where.MinLevel,
        ["max_fl"] = fault.Where.MaxLevel,
        ["area_nm2"] = Coarse(fault.AreaNm2),
        ["flight_time_s"] = Coarse(fault.FlightTimeS),
    };

    /// <summary>Adding zero turns a rounded -0 into 0.</summary>
    public static double Fine(double value) => Math.Round(value, 6) + 0.0;

    private static double Coarse(double value) => Math.Round(value, 2) + 0.0;

    private static double Longitude(double unwrapped) => Fine(Math.IEEERemainder(unwrapped, 360));

    private static JsonObject Of(SectorScore sector) => new()
    {
        ["name"] = sector.Name,
        ["workload_s"] = Coarse(sector.WorkloadS),
        ["monitoring_s"] = Coarse(sector.MonitoringS),
        ["conflict_avoidance_s"] = Coarse(sector.ConflictAvoidanceS),
        ["coordination_s"] = Coarse(sector.CoordinationS),
        ["load_s_per_h"] = Coarse(sector.LoadSPerH),
        ["visits"] = sector.Visits,
        ["handoffs"] = sector.Handoffs,
        ["conflicts"] = sector.Conflicts,
        ["flight_time_s"] = Coarse(sector.FlightTimeS),
        ["reentries"] = sector.Reentries,
        ["short_visits"] = sector.ShortVisits,
        ["skirts"] = sector.Skirts,
        ["points_near_border"] = sector.PointsNearBorder,
        ["broken"] = sector.Broken,
        ["solidity"] = Fine(sector.Solidity),
        ["narrow_share"] = Fine(sector.NarrowShare),
        ["inner_edges"] = sector.InnerEdges,
        ["area_nm2"] = Coarse(sector.AreaNm2),
        ["peak_occupancy"] = sector.PeakOccupancy,
        ["hourly_entries"] = ArrayOf(sector.HourlyEntries, count => count),
        ["hourly_occupancy"] = ArrayOf(sector.HourlyOccupancy, count => count),
    };

    private static JsonObject Of(Violation violation) => WithoutNulls(new()
    {
        ["kind"] = JsonNamingPolicy.SnakeCaseLower.ConvertName(violation.Kind.ToString()),
        ["sector"] = violation.Sector,
        ["flight"] = violation.Flight,
        ["other_flight"] = violation.OtherFlight,
        ["key_point"] = violation.KeyPoint,
        ["time"] = violation.Time is { } time ? Moments.Text(time) : null,
        ["duration_s"] = violation.Kind == ViolationKind.PointNearBorder ? null : Coarse(violation.DurationS),
        ["latitude"] = Fine(violation.Position.Latitude),
        ["longitude"] = Longitude(violation.Position.Longitude),
        ["fl"] = Coarse(violation.Level),
    });
}
