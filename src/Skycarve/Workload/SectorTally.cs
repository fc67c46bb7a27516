using Skycarve.Model;

namespace Skycarve.Workload;

/// <summary>What has been counted so far in one sector.</summary>
internal sealed class SectorTally(Interval window)
{
    private const double HourS = 3600;

    private readonly List<double> arrivals = [], departures = [];
    private readonly int[] hourlyEntries = new int[(int)Math.Ceiling(window.Length / HourS)];
    private readonly int[] violations = new int[Enum.GetValues<ViolationKind>().Length];

    public double Seconds { get; private set; }

    /// <summary>Starts and ends of visits, those at the window's edge left out.</summary>
    public int Crossings { get; private set; }

    public int Handoffs { get; set; }

    public int Conflicts { get; set; }

    /// <summary>Where no visit starts or ends inside the window, the visits' own length is all there is to go by.</summary>
    public static double MeanStay(double seconds, int crossings, int visits) =>
        crossings > 0 ? seconds / (crossings / 2.0) : visits > 0 ? seconds / visits : 0;

    public void Add(Visit visit, bool enters, bool leaves)
    {
        Seconds += visit.Seconds;
        Crossings += (enters ? 1 : 0) + (leaves ? 1 : 0);
        hourlyEntries[Hour(visit.Start)] += enters ? 1 : 0;
        arrivals.Add(visit.Start);
        departures.Add(visit.End);
    }

    public void Add(ViolationKind kind) => violations[(int)kind]++;

    public SectorScore ToScore(SectorShape shape, WorkloadSettings rates)
    {
        double monitoring = Seconds / 60 * rates.MonitoringSPerMin, conflict = Conflicts * rates.ConflictS, coordination = Crossings * rates.CoordinationS;
        var occupancy = HourlyOccupancy();
        return new()
        {
            Name = shape.Name,
            MonitoringS = monitoring,
            ConflictAvoidanceS = conflict,
            CoordinationS = coordination,
            LoadSPerH = (monitoring + conflict + coordination) * HourS / window.Length,
            Visits = arrivals.Count,
            Handoffs = Handoffs,
            Conflicts = Conflicts,
            FlightTimeS = MeanStay(Seconds, Crossings, arrivals.Count),
            Reentries = violations[(int)ViolationKind.Reentry],
            ShortVisits = violations[(int)ViolationKind.ShortVisit],
            Skirts = violations[(int)ViolationKind.Skirt],
            PointsNearBorder = violations[(int)ViolationKind.PointNearBorder],
            Broken = shape.Broken,
            Solidity = shape.Solidity,
            NarrowShare = shape.NarrowShare,
            InnerEdges = shape.InnerEdges,
            AreaNm2 = shape.AreaNm2,
            HourlyEntries = hourlyEntries,
            HourlyOccupancy = occupancy,
            PeakOccupancy = occupancy.Max(),
        };
    }

    private int Hour(double time) => Math.Clamp((int)((time - window.Start) / HourS), 0, hourlyEntries.Length - 1);

    /// <summary>The most flights present is reached at an arrival or at the start of the hour.</summary>
    private int[] HourlyOccupancy()
    {
        arrivals.Sort();
        departures.Sort();
        var peaks = new int[hourlyEntries.Length];
        int arrived = 0, departed = 0;
        for (var hour = 0; hour < peaks.Length; hour++)
        {
            var now = window.Start + hour * HourS;
            do
            {
                while (arrived < arrivals.Count && arrivals[arrived] <= now)
                {
                    arrived++;
                }
                while (departed < departures.Count && departures[departed] <= now)
                {
                    departed++;
                }
                peaks[hour] = Math.Max(peaks[hour], arrived - departed);
                now = arrived < arrivals.Count ? arrivals[arrived] : double.MaxValue;
            }
            while (now < window.Start + (hour + 1) * HourS);
        }
        return peaks;
    }
}
