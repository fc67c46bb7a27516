using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Skycarve.Formats.Text;
using Skycarve.Traffic;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>One run over some traffic files: what the readers of all the formats put their rows and their remarks into.</summary>
internal sealed class Reading(TrafficReadOptions options) : IDisposable
{
    private readonly TrafficFilter filter = new(options.Region, options.Window);
    private readonly TrafficSurvey survey = new();
    private readonly List<Flight> flights = [];
    private readonly List<string> warnings = [];
    private readonly Dictionary<string, int> uses = [];
    private Fix[] fixes = [];

    public TrafficReadOptions Options => options;

    public TrackStore Tracks { get; } = new();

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

    /// <summary>Takes a whole flight that needs no more cleaning, and keeps what touches the region and the window.</summary>
    public void Add(string id, string? callsign, ReadOnlySpan<Fix> track)
    {
        survey.Add(track);
        if (!options.OnlySurveys && filter.Trim(track) is { IsEmpty: false } kept)
        {
            flights.Add(new(id, kept.ToArray()) { Callsign = callsign });
        }
    }

    public TrafficData Finish()
    {
        var assembler = new FlightAssembler(options.Clean, Dropped, AddCleaned);
        Tracks.Replay(assembler);
        var (dropped, rows) = (Dropped.ByName(), Files.Sum(file => file.Rows));
        if (assembler.Twins > 0)
        {
            Warn($"{assembler.Twins} flight(s) shared a name with another at the same time, and were told apart by position.");
        }
        if (assembler.Stops > 0)
        {
            Warn($"Left out {assembler.Stops} leg(s) of over an hour that are too slow to have been flown without landing.");
        }
        if (Dropped[DropReason.Alone] * 10 > rows)
        {
            Warn("Many rows have no other of their flight near them. Without a flight id, a gap of over 10 minutes ends a flight: if a column is an id, give --columns flight=NAME.");
        }
        if (dropped.Count > 0 && !options.OnlySurveys)
        {
            var reasons = dropped.OrderByDescending(reason => reason.Value).Select(reason => $"{reason.Key} {Count(reason.Value)}");
            Warn($"Dropped {Count(Dropped.Total)} of {Count(rows)} traffic rows: {string.Join(", ", reasons)}.");
        }
        return new(survey) { Flights = [.. flights.OrderBy(flight => flight.Id, StringComparer.Ordinal)], Files = Files, Dropped = dropped, Warnings = [.. warnings.Distinct()] };
    }

    public void Dispose() => Tracks.Dispose();

    private static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCleaned(string id, int callsign, ReadOnlySpan<Report> reports)
    {
        fixes = fixes.Length >= reports.Length ? fixes : new Fix[2 * reports.Length];
        for (var i = 0; i < reports.Length; i++)
        {
            fixes[i] = reports[i].ToFix();
        }
        Add(id, Tracks.CallsignText(callsign), fixes.AsSpan(0, reports.Length));
    }
}
