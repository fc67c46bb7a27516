namespace Skycarve.Cli.Tests;

public sealed class EvaluateCommandTests : IDisposable
{
    private const string Evaluate = "evaluate --traffic ./tracks.csv --sectors ./sectors.geojson";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task It_writes_the_three_files_and_shows_each_sector()
    {
        var outcome = await desk.Run(Evaluate);

        Assert.Equal(0, outcome.Code);
        Assert.Equal(["report.html", "report.json", "sectors.geojson"], desk.Snapshot("out").Keys);
        Assert.Contains("MIDDLE", outcome.Output);
        var report = desk.Json("out/report.json");
        Assert.Equal((1, 3, 90), ((int)report["format"]!, (int)report["result"]!["sectors"]!, (int)report["result"]!["passages"]!));
    }

    [Fact]
    public async Task Settings_change_the_score_and_are_recorded()
    {
        desk.Save("settings.json", """{ "workload": { "monitoring_s_per_min": 0, "coordination_s": 0, "conflict_s": 7 } }""");

        await desk.Run($"{Evaluate} --settings ./settings.json");

        var report = desk.Json("out/report.json");
        Assert.Equal(7, (int)report["settings"]!["workload"]!["conflict_s"]!);
        Assert.Equal(7 * (int)report["result"]!["conflicts"]!, report["result"]!["workload_s"]!.AsObject().Sum(sector => (double)sector.Value!));
    }

    [Fact]
    public async Task The_peak_is_the_rush_and_a_thin_window_gets_a_warning()
    {
        var outcome = await desk.Run($"{Evaluate} --peak 10m");

        var report = desk.Json("out/report.json");
        var (from, to) = ((DateTimeOffset)report["from"]!, (DateTimeOffset)report["to"]!);
        Assert.Equal((10, 10), (from.UtcDateTime.Hour, (to - from).TotalMinutes));
        Assert.Contains("too few flights for 3 sectors", outcome.Error);
    }

    [Fact]
    public async Task A_gap_is_reported_with_the_flight_time_that_no_sector_has()
    {
        desk.Save("sectors.geojson", Desk.Boxes(("WEST", 4, 5), ("EAST", 5.2, 7)));

        var outcome = await desk.Run($"{Evaluate} --region ./region.geojson");

        var report = desk.Json("out/report.json");
        var uncovered = (double)report["result"]!["uncovered_s"]!;
        Assert.Contains("gap beside EAST, WEST", outcome.Error);
        Assert.True(uncovered > 45 * 70);
        Assert.Equal(uncovered, (double)report["coverage_faults"]![0]!["flight_time_s"]!, 0.02 * uncovered);
    }
}
