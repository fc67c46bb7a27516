using System.Runtime.CompilerServices;

namespace Skycarve.Traffic.Cleaning;

/// <summary>Makes flights of recorded reports: sorts them, drops those that cannot be true, and splits tracks at gaps.</summary>
/// <param name="cleans">False keeps stale positions, jumps and spikes.</param>
/// <param name="accept">Takes each flight's id, callsign number and fixes, which are valid only during the call.</param>
internal sealed class FlightAssembler(bool cleans, Action<string, int, ReadOnlySpan<Report>> accept)
{
    /// <summary>Without a flight id, a longer silence ends a flight.</summary>
    public const double LongestGapS = 600;

    /// <summary>What the jump filter leaves over is another aircraft with the same name if it has this many reports over this long.</summary>
    private const int TwinReports = 20, TwinSeconds = 300, MostTwins = 8;

    /// <summary>Every report that ended up in no flight.</summary>
    public DropCounts Dropped { get; } = new();

    /// <summary>How many legs were left out because the aircraft must have landed during them.</summary>
    public int Stops { get; private set; }

    /// <summary>How many gaps ended a flight although the aircraft evidently flew on through them.</summary>
    public int GapsInFlight { get; private set; }

    /// <summary>How many flights were told apart from another with the same name at the same time.</summary>
    public int Twins { get; private set; }

    /// <summary>Assembles the reports that share a flight id, reordering them.</summary>
    public void AddFlight(string id, Span<Report> reports) => Assemble(id, reports, double.PositiveInfinity);

    /// <summary>Assembles an aircraft's reports into flights by callsign and by gaps, reordering them.</summary>
    public void AddAircraft(Span<Report> reports, Func<int, string> idOfCallsign)
    {
        ReportFilters.Sort(reports);
        if (FillInCallsigns(reports))
        {
            reports.Sort((a, b) => a.Callsign != b.Callsign ? a.Callsign - b.Callsign : a.CompareTo(b));
        }
        while (!reports.IsEmpty)
        {
            var end = 1;
            while (end < reports.Length && reports[end].Callsign == reports[0].Callsign)
            {
                end++;
            }
            Assemble(idOfCallsign(reports[0].Callsign), reports[..end], LongestGapS);
            reports = reports[end..];
        }
    }

    /// <summary>Gives a report with no callsign that of its neighbours, and tells whether a callsign returns after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FillInCallsigns(Span<Report> reports)
    {
        for (var i = 1; i < reports.Length; i++)
        {
            if (reports[i].Callsign == 0 && !IsGap(reports[i - 1], reports[i], LongestGapS))
            {
                reports[i] = reports[i].With(reports[i - 1].Callsign, afterGap: false);
            }
        }
        var (later, returns) = (new HashSet<int>(), false);
        for (var i = reports.Length - 2; i >= 0; i--)
        {
            if (reports[i].Callsign == 0 && !IsGap(reports[i], reports[i + 1], LongestGapS))
            {
                reports[i] = reports[i].With(reports[i + 1].Callsign, reports[i].AfterGap);
            }
            returns |= reports[i].Callsign != reports[i + 1].Callsign && later.Add(reports[i + 1].Callsign) && later.Contains(reports[i].Callsign);
        }
        return returns;
    }

    private static bool IsGap(in Report from, in Report to, double longestS) => to.AfterGap || to.Time - from.Time > longestS;

    /// <summary>An hour's leg at a speed that would not keep the aircraft up: it landed, and the id was used again.</summary>
    private static bool IsStop(in Report from, in Report to) => to.Time - from.Time > 3600
        && Knots(from, to) < (Math.Max(from.Level, to.Level) > 245 ? 150 : 50);

    private static double Knots(in Report from, in Report to) => SpeedLimit.Distance(from, to) * 3600 / (to.Time - from.Time);

    /// <summary>Cuts off and returns the reports up to the first gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Report> TakeStretch(scoped ref Span<Report> reports, double longestS, bool endsAtStops = false)
    {
        var end = 1;
        for (; end < reports.Length && !IsGap(reports[end - 1], reports[end], longestS); end++)
        {
            if (endsAtStops && IsStop(reports[end - 1], reports[end]))
            {
                Stops++;
                break;
            }
        }
        var stretch = reports[..end];
        reports = reports[end..];
        return stretch;
    }

    private void Assemble(string id, Span<Report> reports, double longestGapS)
    {
        ReportFilters.Sort(reports);
        reports = ReportFilters.WithoutDuplicates(reports, keepRivals: cleans, Dropped);
        while (!reports.IsEmpty)
        {
            var stretch = TakeStretch(ref reports, longestGapS);
            GapsInFlight += reports is [{ AfterGap: false } next, ..] && Knots(stretch[^1], next) > 250 && SpeedLimit.Allows(stretch[^1], next) ? 1 : 0;
            if (!cleans)
            {
                Emit(id, stretch);
                continue;
            }
            stretch = ReportFilters.WithoutStaleOrImpossible(stretch, Dropped);
            var length = FlyableChain<SpeedLimit>.MoveToFront(stretch);
            Finish(id, stretch[..length], longestGapS);
            FindTwins(id, stretch[length..], number: 2);
        }
    }

    private void FindTwins(string id, Span<Report> rest, int number)
    {
        while (!rest.IsEmpty)
        {
            var stretch = TakeStretch(ref rest, LongestGapS);
            var length = stretch.Length < TwinReports || number > MostTwins ? 0 : FlyableChain<SpeedLimit>.MoveToFront(stretch);
            if (length < TwinReports || stretch[length - 1].Time - stretch[0].Time < TwinSeconds)
            {
                Dropped.Add(DropReason.PositionJump, stretch.Length);
                continue;
            }
            Twins++;
            Finish($"{id}#{number}", ReportFilters.WithoutStaleOrImpossible(stretch[..length], Dropped), LongestGapS);
            FindTwins(id, stretch[length..], number + 1);
        }
    }

    private void Finish(string id, Span<Report> reports, double longestGapS)
    {
        var length = FlyableChain<ClimbLimit>.MoveToFront(reports);
        Dropped.Add(DropReason.AltitudeSpike, reports.Length - length);
        reports = reports[..length];
        while (!reports.IsEmpty)
        {
            Emit(id, TakeStretch(ref reports, longestGapS, endsAtStops: true));
        }
    }

    private void Emit(string id, ReadOnlySpan<Report> reports)
    {
        if (reports.Length == 1)
        {
            Dropped.Add(DropReason.Alone);
            return;
        }
        var callsign = 0;
        for (var i = 0; i < reports.Length && callsign == 0; i++)
        {
            callsign = reports[i].Callsign;
        }
        accept(id, callsign, reports);
    }
}
