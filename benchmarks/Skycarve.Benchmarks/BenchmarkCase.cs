using System.Globalization;
using System.Text.Json;
using Skycarve.Search;
using Skycarve.Traffic;

namespace Skycarve.Benchmarks;

/// <summary>A case.json, with its paths made absolute.</summary>
internal sealed record BenchmarkCase(string Folder, string TrafficFile, string RegionFile, TimeWindow Window, DesignOptions Options)
{
    public string Name => Path.GetFileName(Folder);

    public string? CurrentFile { get; init; }

    public string? AirwaysFile { get; init; }

    public string? KeyPointsFile { get; init; }

    public static BenchmarkCase Read(string folder, Effort effort)
    {
        var file = Path.Combine(folder, "case.json");
        if (!File.Exists(file))
        {
            throw new InputException($"There is no {file}. Name a case with --case, and the folder that holds cases/ with --shared.");
        }
        using var json = JsonDocument.Parse(File.ReadAllText(file));
        var root = json.RootElement;
        string? PathOf(string key) => root.TryGetProperty(key, out var value) ? Path.GetFullPath(value.GetString()!, folder) : null;
        bool Flag(string key) => root.TryGetProperty(key, out var value) && value.GetBoolean();

        var window = new TimeWindow(root.GetProperty("from").GetDateTimeOffset(), root.GetProperty("to").GetDateTimeOffset());
        var options = new DesignOptions
        {
            Count = root.GetProperty("sectors").GetInt32(),
            Layers = Flag("layered"),
            Strict = Flag("strict"),
            Effort = effort,
        };
        return new(folder, PathOf("traffic")!, PathOf("region")!, window, options)
        {
            CurrentFile = PathOf("current"),
            AirwaysFile = PathOf("airways"),
            KeyPointsFile = PathOf("key_points"),
        };
    }

    /// <summary>The flags of "skycarve design" for this case.</summary>
    public IEnumerable<string> Arguments()
    {
        (string Flag, string? Value)[] values =
        [
            ("--traffic", TrafficFile), ("--region", RegionFile), ("--sectors", CurrentFile),
            ("--airways", AirwaysFile), ("--key-points", KeyPointsFile),
            ("--from", Stamp(Window.From)), ("--to", Stamp(Window.To)),
            ("--count", Options.Count?.ToString(CultureInfo.InvariantCulture)),
            ("--effort", Options.Effort.ToString().ToLowerInvariant()),
        ];
        (string Flag, bool On)[] switches = [("--layers", Options.Layers), ("--strict", Options.Strict)];
        return values.Where(pair => pair.Value is not null).SelectMany(pair => new[] { pair.Flag, pair.Value! })
            .Concat(switches.Where(pair => pair.On).Select(pair => pair.Flag));
    }

    private static string Stamp(DateTimeOffset time) => time.UtcDateTime.ToString("s", CultureInfo.InvariantCulture) + "Z";
}
