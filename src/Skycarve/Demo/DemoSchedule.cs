using Skycarve.Geography;
using Skycarve.Traffic;

namespace Skycarve.Demo;

/// <summary>The demo's synthetic traffic: a steady peak of invented flights, flown along the airways.</summary>
internal static class DemoSchedule
{
    /// <summary>Its traffic needs as many sectors as <see cref="DemoAirspace"/> has, so that the demo compares like with like.</summary>
    public const int UsualSeed = 6;

    private const double MilesPerLevel = 0.3;
    private const double LowestLevel = 20;
    private const double LongestLegNm = 30;

    /// <summary>Flights an hour in each direction.</summary>
    private static readonly (string One, string Other, double Rate)[] Pairs =
    [
        ("ZBAA", "ZSSS", 3), ("ZBAA", "ZGGG", 3), ("ZBAA", "ZUUU", 2.5), ("ZBAA", "ZLXY", 1), ("ZBAA", "ZWWW", 1), ("ZBAA", "ZYHB", 2),
        ("ZBAA", "RKSI", 1.5), ("ZBAA", "ZMCK", 1), ("ZBAA", "ZBHH", 1), ("ZBAA", "ZBLA", 1), ("ZBAA", "ZLIC", 1), ("ZBAA", "ZBCF", 1),
        ("ZBAD", "ZSSS", 1.5), ("ZBAD", "ZGGG", 1.5), ("ZBAD", "ZUUU", 1), ("ZBAD", "ZYTL", 1), ("ZBAD", "ZBDS", 1), ("ZBAD", "ZBOW", 0.5),
        ("ZBTJ", "ZHHH", 1), ("ZBTJ", "ZLXY", 1), ("ZBTJ", "ZYHB", 1), ("ZBTJ", "ZBHH", 1),
        ("ZBSJ", "ZSSS", 1), ("ZBSJ", "ZGGG", 1), ("ZBSJ", "ZYTX", 1), ("ZBYN", "ZSSS", 1), ("ZBYN", "ZHHH", 1), ("ZBYN", "ZYTL", 1),
        ("ZBHH", "ZLXY", 1.5), ("ZBHH", "ZSSS", 1), ("ZBHH", "ZYHB", 1), ("ZBHH", "ZBLA", 1), ("ZBOW", "ZHHH", 1), ("ZBDT", "ZGGG", 0.5),
        ("ZYTX", "ZLXY", 1), ("ZYHB", "ZHCC", 1), ("ZYTL", "ZHCC", 1), ("ZSQD", "ZLIC", 1), ("RKSI", "ZMCK", 0.5), ("ZYTX", "ZWWW", 0.5),
        ("ZBCF", "ZYHB", 1.5), ("ZBOW", "ZWWW", 1.5), ("ZBCZ", "ZHCC", 1.5), ("ZBCZ", "ZGGG", 1), ("ZBDS", "ZLIC", 1.5),
    ];

    // China's metric cruising levels, from 8,400 m to 11,600 m, as the flight levels that are flown.
    private static readonly int[] Eastbound = [291, 311, 331, 351, 371];
    private static readonly int[] Westbound = [276, 301, 321, 341, 361, 381];

    /// <summary>10:00 to 11:00 in Beijing.</summary>
    public static TimeWindow PeakHour { get; } = new(new(2025, 7, 15, 2, 0, 0, TimeSpan.Zero), new(2025, 7, 15, 3, 0, 0, TimeSpan.Zero));

    /// <summary>Every flight that is in the air during the peak hour, from take-off to landing.</summary>
    public static IReadOnlyList<Flight> Flights(int seed = UsualSeed)
    {
        var rng = new Rng(seed);
        var tracks = new List<Fix[]>();
        foreach (var (origin, destination, rate) in Pairs.Concat(Pairs.Select(pair => (pair.Other, pair.One, pair.Rate))))
        {
            var route = DemoNetwork.Route(origin, destination);

            // Departures keep to slots, as in a timetable, from early enough for the longest flight to arrive in the peak.
            var interval = 3600 / rate;
            for (var slot = PeakHour.Start - 5 * 3600 - rng.Between(0, interval); slot < PeakHour.End; slot += interval)
            {
                var level = rng.Pick(route[^1].Longitude > route[0].Longitude ? Eastbound : Westbound);
                tracks.Add(Fly(route, slot + rng.Between(0, interval / 2), level, knots: rng.Between(435, 475)));
            }
        }
        return [.. tracks.Where(fixes => fixes[0].Time < PeakHour.End && fixes[^1].Time > PeakHour.Start)
            .OrderBy(fixes => fixes[0].Time)
            .Select((fixes, i) => new Flight($"SYN{i + 1:000}", fixes))];
    }

    private static Fix[] Fly(IReadOnlyList<GeoPoint> route, double departure, double cruise, double knots)
    {
        var legs = route.Zip(route.Skip(1), (from, to) => (From: from, To: to, Miles: GreatCircle.DistanceNm(from, to))).ToList();
        var (total, flown) = (legs.Sum(leg => leg.Miles), 0.0);
        List<Fix> fixes = [new(Math.Round(departure), route[0], LowestLevel)];
        foreach (var (from, to, miles) in legs)
        {
            var steps = Math.Ceiling(miles / LongestLegNm);
            for (var step = 1; step <= steps; step++)
            {
                flown += miles / steps;
                var level = Math.Min(cruise, LowestLevel + Math.Round(Math.Min(flown, total - flown) / MilesPerLevel));
                var speed = double.Lerp(250, knots, Math.Min(1, (fixes[^1].Level + level) / 2 / Westbound[0]));
                fixes.Add(new(Math.Round(fixes[^1].Time + 3600 * miles / steps / speed), GreatCircle.Interpolate(from, to, step / steps), level));
            }
        }
        return [.. fixes];
    }
}
