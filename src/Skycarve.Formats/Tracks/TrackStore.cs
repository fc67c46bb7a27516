using Skycarve.Formats.Text;
using Skycarve.Traffic.Cleaning;
using TrackLookup = System.Collections.Generic.Dictionary<string, Skycarve.Formats.Tracks.TrackStore.Track>.AlternateLookup<System.ReadOnlySpan<char>>;

namespace Skycarve.Formats.Tracks;

/// <summary>Gathers reports by flight id or by aircraft, from rows in any order and in any number of files.</summary>
internal sealed class TrackStore : IDisposable
{
    private readonly TrackLookup byFlight = NewLookup(StringComparer.Ordinal);
    private readonly TrackLookup byAircraft = NewLookup(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> callsignNumbers = new(StringComparer.OrdinalIgnoreCase) { [""] = 0 };
    private readonly List<string> callsigns = [""];
    private readonly List<Track> tracks = [];
    private readonly ReportSpool spool = new();
    private Track? latest;

    /// <summary>The track of a flight id, or of an aircraft that may make several flights.</summary>
    public Track Find(ReadOnlySpan<char> key, bool isFlight)
    {
        if (latest is not null && latest.IsFlight == isFlight && key.SequenceEqual(latest.Key))
        {
            return latest;
        }
        var known = isFlight ? byFlight : byAircraft;
        if (!known.TryGetValue(key, out latest))
        {
            tracks.Add(latest = new(key.ToString(), isFlight, tracks.Count));
            known.Dictionary.Add(latest.Key, latest);
        }
        return latest;
    }

    /// <summary>The number by which reports carry a callsign.</summary>
    public int CallsignNumber(Track track, ReadOnlySpan<char> callsign)
    {
        if (callsign.IsEmpty)
        {
            return 0;
        }
        if (!callsign.SequenceEqual(track.Callsign.Text))
        {
            if (!callsignNumbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(callsign, out var number))
            {
                callsigns.Add(callsign.ToString());
                callsignNumbers.Add(callsigns[^1], number = callsigns.Count - 1);
            }
            track.Callsign = (callsigns[number], number);
        }
        return track.Callsign.Number;
    }

    public string? CallsignText(int number) => number == 0 ? null : callsigns[number];

    public void Add(Track track, in Report report) => spool.Add(track.Number, report);

    /// <summary>Shares the tracks out among <paramref name="assemblers"/>, which work side by side.</summary>
    public void Replay(IReadOnlyList<FlightAssembler> assemblers)
    {
        if (spool.Seal() is > Limits.RowsInTrack and var rows)
        {
            throw new InputException($"One flight or aircraft has {rows} rows, and the limit is {Limits.RowsInTrack}. Check which column names the flight, with --columns flight=NAME.");
        }
        var taken = -1;
        Parallel.ForEach(assemblers, assembler =>
        {
            Report[] buffer = [];
            for (int number; (number = Interlocked.Increment(ref taken)) < tracks.Count;)
            {
                var track = tracks[number];
                if (track.IsFlight)
                {
                    assembler.AddFlight(track.Key, spool.Fetch(number, ref buffer));
                }
                else
                {
                    assembler.AddAircraft(spool.Fetch(number, ref buffer), callsign => IdOf(track, callsigns[callsign]));
                }
            }
        });
    }

    public void Dispose() => spool.Dispose();

    private static TrackLookup NewLookup(StringComparer comparer) => new Dictionary<string, Track>(comparer).GetAlternateLookup<ReadOnlySpan<char>>();

    private static string IdOf(Track aircraft, string callsign) =>
        callsign.Length == 0 || callsign.Equals(aircraft.Key, StringComparison.OrdinalIgnoreCase) ? aircraft.Key : $"{callsign}-{aircraft.Key}";

    internal sealed class Track(string key, bool isFlight, int number)
    {
        public string Key => key;

        public bool IsFlight => isFlight;

        public int Number => number;

        /// <summary>The callsign on its latest row that had one.</summary>
        public (string Text, int Number) Callsign { get; set; } = ("", 0);
    }
}
