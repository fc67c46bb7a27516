using Skycarve.Airspace;
using Skycarve.Demo;
using Skycarve.Formats.Volumes;
using Skycarve.Traffic;

namespace Skycarve.Formats.Exports;

/// <summary>The synthetic North China example, as the files that a user would bring.</summary>
internal static class DemoInputs
{
    public const string Traffic = "synthetic-tracks.csv";
    public const string Region = "synthetic-region.geojson";
    public const string Sectors = "synthetic-sectors.geojson";
    public const string Airways = "synthetic-awy.dat";
    public const string KeyPoints = "synthetic-key-points.csv";

    public static TimeWindow Window => DemoSchedule.PeakHour;

    /// <param name="seed">Draws the departure times, levels and speeds. The airspace is always the same.</param>
    public static IReadOnlyList<(string Name, Action<Stream> Write)> Files(int seed = DemoSchedule.UsualSeed) =>
    [
        (Traffic, stream => WriteTracks(stream, DemoSchedule.Flights(seed))),
        (Region, stream => GeoJsonSectors.Write(stream, new([DemoAirspace.Region]))),
        (Sectors, stream => GeoJsonSectors.Write(stream, DemoAirspace.Sectors)),
        (Airways, stream => TextOutput.Lines(stream, [$"I", $"640 Version - Skycarve's synthetic demo network. Not for navigation.", $"", .. DemoNetwork.Airways.Select(Line), $"99"])),
        (KeyPoints, stream => TextOutput.Csv(
            stream,
            ["name", "latitude", "longitude"],
            DemoNetwork.KeyPoints.Select(point => new object[] { point.Name, point.Position.Latitude, point.Position.Longitude }))),
    ];

    private static void WriteTracks(Stream stream, IEnumerable<Flight> flights) => TextOutput.Csv(
        stream,
        ["flight_id", "timestamp", "latitude", "longitude", "altitude"],
        flights.SelectMany(flight => flight.Fixes.Select(fix =>
            new object[] { flight.Id, DateTimeOffset.UnixEpoch.AddSeconds(fix.Time), fix.Position.Latitude, fix.Position.Longitude, 100 * fix.Level })));

    private static FormattableString Line(AirwaySegment segment) => $"{End(segment.From)} {End(segment.To)} 2 020 600 {segment.Airway}";

    private static FormattableString End(KeyPoint point) => $"{point.Name,-5} {point.Position.Latitude,10:F6} {point.Position.Longitude,11:F6}";
}
