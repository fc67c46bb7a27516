using System.Globalization;
using System.Runtime.InteropServices;
using Skycarve.Formats.Text;
using Skycarve.Traffic;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>One run over some traffic files: what the readers of all the formats put their rows and their remarks into.</summary>
internal sealed class Reading(TrafficReadOptions options) : IDisposable
{
    private const int MostThreads = 4;

    private readonly List<string> warnings = [];
    private readonly Dictionary<string, int> uses = [];

    public TrafficReadOptions Options => options;

    public TrackStore Tracks { get; } = new();

    /// <summary>Takes whole flights that need no cleaning.</summary>
    public FlightCollector Flights { get; } = NewCollector(options);

    public DropCounts Dropped { get; } = new();

    public List<TrafficFileSummary> Files { get; } = [];

    public AltitudeUnit? StatedUnit { get; } = options.AltitudeUnit is null ? null : AltitudeUnit.Named(options.AltitudeUnit)
        ?? throw new InputException($"--altitude-unit: '{options.AltitudeUnit}' is not a unit. Use ft, m or fl.");

    public TimeZoneInfo? StatedZone { get; } = options.TimeZone is null ? null : TimeZones.Named(options.TimeZone);

    public CalendarDates Dates { get; } = options.DateOrder?.ToLowerInvariant() is null or "dmy" or "mdy" or "ymd"
        ? new(options.DateOrder?.ToLowerInvariant())
        : throw new InputException($"--date-order: '{options.DateOrder}' is not an order. Use dmy, mdy or ymd.");

    /// <summary>The error for the first date that could be read in two ways, to be thrown unless other dates settle it.</summary>
    public InputException? DateDoubt { get; set; }

    /// <summary>The flight plans so far.</summary>
    public HashSet<(string Id, double Departure)> Plans { get; } = [];

    /// <summary>The name itself the first time that it is asked for, and then with #2, #3 and so on.</summary>
    public string UniqueId(string name) => ++CollectionsMarshal.GetValueRefOrAddDefault(uses, name, out _) is > 1 and var use ? $"{name}#{use}" : name;

    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>Stops at a row that cannot be read, or counts it if the user chose to go on.</summary>
    public void Reject(InputException error)
    {
        if (!options.SkipBadRows)
        {
            throw new InputException($"{error.Message} To leave such rows out, add --skip-bad-rows.", error);
        }
        if (Dropped[DropReason.Unreadable] == 0)
        {
            Warn($"The first row left out as unreadable: {error.Message}");
        }
        Dropped.Add(DropReason.Unreadable);
    }

    public TrafficData Finish()
    {
        var collectors = Enumerable.Range(0, Math.Min(Environment.ProcessorCount, MostThreads)).Select(_ => NewCollector(options)).ToList();
        var assemblers = collectors.ConvertAll(collector =>
            new FlightAssembler(options.Clean, (id, callsign, reports) => collector.Add(id, Tracks.CallsignText(callsign), reports)));
        Tracks.Replay(assemblers);
        collectors.ForEach(Flights.Add);
        assemblers.ForEach(assembler => Dropped.Add(assembler.Dropped));
        var (dropped, rows) = (Dropped.ByName(), Files.Sum(file => file.Rows));
        if (assemblers.Sum(assembler => assembler.Twins) is > 0 and var twins)
        {
            Warn($"{twins} flight(s) shared a name with another at the same time, and were told apart by position.");
        }
        if (assemblers.Sum(assembler => assembler.Stops) is > 0 and var stops)
        {
            Warn($"Left out {stops} leg(s) of over an hour that are too slow to have been flown without landing.");
        }
        if (assemblers.Sum(assembler => assembler.GapsInFlight) is > 0 and var gaps)
        {
            Warn($"Left out {gaps} gap(s) of over 10 minutes in mid-flight, as there is no flight id. If a table has a column that is one, --columns flight=NAME bridges them.");
        }
        if (dropped.Count > 0 && !options.OnlySurveys)
        {
            var reasons = dropped.OrderByDescending(reason => reason.Value).Select(reason => $"{reason.Key} {Count(reason.Value)}");
            Warn($"Dropped {Count(Dropped.Total)} of {Count(rows)} traffic rows: {string.Join(", ", reasons)}.");
        }
        var ordered = Flights.Flights.OrderBy(flight => flight.Id, StringComparer.Ordinal)
            .ThenBy(flight => (flight.Fixes[0].Time, flight.Fixes[0].Position.Latitude, flight.Fixes[0].Position.Longitude));
        return new(Flights.Survey) { Flights = [.. ordered], Files = Files, Dropped = dropped, Warnings = [.. warnings.Distinct()] };
    }

    public void Dispose() => Tracks.Dispose();

    private static FlightCollector NewCollector(TrafficReadOptions options) => new(options.OnlySurveys ? null : new(options.Region, options.Window));

    private static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);
}
