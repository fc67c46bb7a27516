using Skycarve.Airspace;
using Skycarve.Formats.Tracks;
using Skycarve.Formats.Volumes;
using Skycarve.Search;
using Skycarve.Workload;

namespace Skycarve.Cli.Tests;

/// <summary>The example reads from the current folder, which the whole process shares, so no other test runs beside it.</summary>
[CollectionDefinition(nameof(ReadmeExampleTests), DisableParallelization = true)]
[Collection(nameof(ReadmeExampleTests))]
public sealed class ReadmeExampleTests : IDisposable
{
    private readonly string before = Environment.CurrentDirectory;
    private readonly Desk desk = new();

    public void Dispose()
    {
        Environment.CurrentDirectory = before;
        desk.Dispose();
    }

    [Fact]
    public async Task The_demo_runs_and_the_example_designs_from_its_inputs()
    {
        Environment.CurrentDirectory = desk.At("");
        var demo = await Desk.RunWith(["demo", "--effort", "quick"]);
        Assert.Equal(0, demo.Code);
        Assert.Contains("synthetic", demo.Output);
        Assert.True((bool)desk.Json("out/report.json")["inputs"]!["synthetic"]!);

        var region = new Region(AirspaceReader.Read("out/inputs/synthetic-region.geojson").Volumes);
        var flights = TrafficReader.Read(["out/inputs/synthetic-tracks.csv"]).Flights;
        var peak = new DateTimeOffset(2025, 7, 15, 2, 0, 0, TimeSpan.Zero);
        var scenario = new Scenario(flights, region) { Window = new(peak, peak.AddHours(1)) };
        var design = Designer.Design(scenario, new() { Count = 8, Effort = Effort.Quick });
        Console.WriteLine($"{design.Score.Sectors} sectors, balance index {design.Score.BalanceIndex:0.000}");

        Assert.Equal(8, design.Sectors.Names.Count);
        Assert.Empty(design.Breaches);
    }

    [Fact]
    public void The_README_shows_the_lines_that_this_file_runs()
    {
        var source = File.ReadLines(Path.Combine(SharedData.Checkout, "tests", "Skycarve.Cli.Tests", "ReadmeExampleTests.cs")).Select(line => line.Trim());
        var shown = File.ReadLines(Path.Combine(SharedData.Checkout, "README.md"))
            .SkipWhile(line => line != "```csharp").Skip(1).TakeWhile(line => line != "```").Where(line => line.Length > 0).ToList();

        Assert.Contains(shown, line => line.Contains("Designer.Design", StringComparison.Ordinal));
        Assert.Equal(shown, source.Where(shown.Contains));
    }
}
