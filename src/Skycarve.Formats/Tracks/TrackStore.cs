using System.Runtime.CompilerServices;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>Gathers reports by flight id or by aircraft, from rows in any order and in any number of files.</summary>
internal sealed class TrackStore : IDisposable
{
    private readonly Dictionary<string, Track> byFlight = [];
    private readonly Dictionary<string, Track> byAircraft = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> callsignNumbers = new(StringComparer.OrdinalIgnoreCase) { [""] = 0 };
    private readonly List<string> callsigns = [""];
    private readonly List<Track> tracks = [];
    private readonly ReportSpool spool = new();
    private Track? latest;

    /// <summary>The track of a flight id, or of an aircraft that may make several flights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Track Find(ReadOnlySpan<char> key, bool isFlight)
    {
        if (latest is not null && latest.IsFlight == isFlight && key.SequenceEqual(latest.Key))
        {
            return latest;
        }
        var known = isFlight ? byFlight : byAircraft;
        if (!known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out latest))
        {
            tracks.Add(latest = new(key.ToString(), isFlight, tracks.Count));
            known.Add(latest.Key, latest);
        }
        return latest;
    }

    /// <summary>The number by which reports carry a callsign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    /// <summary>Hands each track's reports to <paramref name="assembler"/>.</summary>
    public void Replay(FlightAssembler assembler) => spool.Replay((number, reports) =>
    {
        var track = tracks[number];
        if (track.IsFlight)
        {
            assembler.AddFlight(track.Key, reports);
        }
        else
        {
            assembler.AddAircraft(reports, callsign =>
                callsign == 0 || callsigns[callsign].Equals(track.Key, StringComparison.OrdinalIgnoreCase) ? track.Key : $"{callsigns[callsign]}-{track.Key}");
        }
    });

    public void Dispose() => spool.Dispose();

    internal sealed class Track(string key, bool isFlight, int number)
    {
        public string Key => key;

        public bool IsFlight => isFlight;

        public int Number => number;

        /// <summary>The callsign on its latest row that had one.</summary>
        public (string Text, int Number) Callsign { get; set; } = ("", 0);
    }
}
