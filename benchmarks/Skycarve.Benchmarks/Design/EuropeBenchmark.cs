using Skycarve.Airspace;
using Skycarve.Formats.Tracks;
using Skycarve.Formats.Volumes;
using Skycarve.Geography;

namespace Skycarve.Benchmarks.Design;

/// <summary>The whole command on a continent's day of upper traffic, with the number of sectors left open.</summary>
internal sealed class EuropeBenchmark : IBenchmark
{
    private const double Floor = 245;

    public string Name => "europe";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        var core = options.Case("core-europe-peak");
        var flights = TrafficReader.Read(core.TrafficFile).Flights;
        var places = flights.SelectMany(flight => flight.Fixes).Where(fix => fix.Level >= Floor).Select(fix => fix.Position).ToList();
        var (west, east) = (Math.Floor(places.Min(place => place.Longitude)), Math.Ceiling(places.Max(place => place.Longitude)));
        var (south, north) = (Math.Floor(places.Min(place => place.Latitude)), Math.Ceiling(places.Max(place => place.Latitude)));

        using var scratch = new ScratchFolder();
        using (var file = File.Create(scratch.At("region.geojson")))
        {
            var box = Shapes.Polygon([(west, south), (east, south), (east, north), (west, north)]);
            GeoJsonSectors.Write(file, new([new Volume("EUROPE", box, Floor, Volume.NoCeiling)]));
        }
        var midnight = new DateTimeOffset(core.Window.From.UtcDateTime.Date);
        var run = WholeRun.Of(core with
        {
            RegionFile = scratch.At("region.geojson"),
            Window = new(midnight, midnight.AddDays(1)),
            Options = core.Options with { Count = null },
        });

        markdown.WriteLine($"The box round all traffic from FL{Floor} up: longitudes {west} to {east}, latitudes {south} to {north}, {midnight:yyyy-MM-dd}.\n");
        markdown.Header("Passages", "Conflicts", "Sectors", "Cost", "Busiest sector, s/h", "Within limits", "Time, s", "Peak memory, MB");
        markdown.Row(run["passages"], run["conflicts"], run["sectors"], $"{run["cost"]:0.000}", $"{run["max_load_s_per_h"]:0}",
            run.Process.ExitCode == 0 ? "yes" : "no", $"{run.Process.Seconds:0}", $"{run.Process.PeakMegabytes:0}");
    }
}
