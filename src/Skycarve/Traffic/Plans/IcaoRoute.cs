using System.Globalization;
using System.Text.RegularExpressions;
using Skycarve.Geography;

namespace Skycarve.Traffic.Plans;

/// <summary>Turns item 15 of an ICAO flight plan into waypoints. Where a name stands for several places, the shortest whole route decides.</summary>
internal static partial class IcaoRoute
{
    /// <summary>The waypoints from <paramref name="origin"/> to <paramref name="destination"/>, both included.</summary>
    /// <exception cref="InputException">The route cannot be flown. The message says why, but not where in a file.</exception>
    public static IReadOnlyList<Waypoint> Resolve(string origin, string route, string destination, RouteNetwork network)
    {
        var words = route.ToUpperInvariant().TrimStart('-').Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        var cruise = Cruise.Parse(words.FirstOrDefault() ?? "")
            ?? throw new InputException("the route must begin with a speed and a level, such as N0450F350.");
        var ways = Airport(origin, network).Select(start => new Way(null, [new(start, cruise)], 0)).ToList();
        string? airway = null;
        for (var i = 1; i < words.Length; i++)
        {
            // C/48N050W/M082F290F350 marks a cruise climb.
            var parts = (words[i].StartsWith("C/", StringComparison.Ordinal) ? words[i][2..] : words[i]).Split('/');
            var places = Places(parts[0], network);
            if (airway is null && parts.Length == 1 && i > 1 && i + 1 < words.Length && network.HasAirway(parts[0]) && (places.Count == 0 || !IsFiller(words[i - 1])))
            {
                airway = parts[0];
            }
            else if (places.Count > 0)
            {
                var onward = parts.Length == 1 ? cruise
                    : Cruise.Parse(parts[1]) ?? throw new InputException($"{words[i]} does not end in a speed and a level, such as /N0460F370.");
                ways = Extend(ways, airway, places, cruise, onward, network);
                (airway, cruise) = ways.Count > 0 ? (default(string), onward)
                    : throw new InputException($"airway {airway} does not lead from {words[i - 2]} to {parts[0]}. Check that --airways is of the plan's AIRAC cycle.");
            }
            else if (airway is not null || !(IsFiller(words[i]) || ((i == 1 || i + 1 == words.Length) && Procedure().IsMatch(words[i]))))
            {
                throw new InputException($"{parts[0]} is no known fix, or airway between two fixes. Check --airways, or add the point to --airports.");
            }
        }
        return Extend(ways, null, Airport(destination, network), cruise, cruise, network).MinBy(way => way.Miles)!.Unroll();
    }

    private static bool IsFiller(string word) => word is "DCT" or "IFR" or "VFR" or "OAT" or "GAT" or "SID" or "STAR" or "IFPSTOP" or "IFPSTART";

    private static List<GeoPoint> Airport(string name, RouteNetwork network) => network.Airports(name).ToList() is { Count: > 0 } found ? found
        : throw new InputException($"the airport '{name}' is unknown. Add it to the file given with --airports.");

    /// <summary>The shortest way to each of <paramref name="places"/>.</summary>
    private static List<Way> Extend(List<Way> ways, string? airway, List<GeoPoint> places, Cruise cruise, Cruise onward, RouteNetwork network) =>
        [.. places.Select(place => ways
            .Select(way => (airway is null ? [place] : network.Follow(airway, way.End, place)) is { } fixes
                ? way.Via([.. fixes.SkipLast(1).Select(fix => new Waypoint(fix, cruise)), new(place, onward)])
                : null)
            .OfType<Way>().MinBy(way => way.Miles)).OfType<Way>()];

    private static List<GeoPoint> Places(string word, RouteNetwork network)
    {
        if (network.Points(word).ToList() is { Count: > 0 } named)
        {
            return named;
        }
        if (LatitudeAndLongitude().Match(word) is { Success: true } point)
        {
            var (north, east) = (Digits(point, 1) + Digits(point, 2) / 60, Digits(point, 4) + Digits(point, 5) / 60);
            return north > 90 || east > 180 ? [] : [new(point.Groups[3].Value == "N" ? north : -north, point.Groups[6].Value == "E" ? east : -east)];
        }
        return BearingAndDistance().Match(word) is { Success: true } offset
            ? [.. network.Points(offset.Groups[1].Value).Select(beacon => Offset(beacon, Digits(offset, 2), Digits(offset, 3)))]
            : [];
    }

    private static double Digits(Match match, int group) => match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    /// <summary>The filed bearing is magnetic. It is taken as true, since no variation is known here.</summary>
    private static GeoPoint Offset(GeoPoint from, double bearing, double miles)
    {
        var (sinArc, cosArc) = Math.SinCos(miles / GreatCircle.EarthRadiusNm);
        var (sinFrom, cosFrom) = Math.SinCos(double.DegreesToRadians(from.Latitude));
        var (east, north) = Math.SinCos(double.DegreesToRadians(bearing));
        var sinTo = sinFrom * cosArc + cosFrom * sinArc * north;
        return new(double.RadiansToDegrees(Math.Asin(sinTo)), from.Longitude + double.RadiansToDegrees(Math.Atan2(east * sinArc * cosFrom, cosArc - sinFrom * sinTo)));
    }

    [GeneratedRegex("^([0-9]{2})([0-5][0-9])?([NS])([0-9]{3})([0-5][0-9])?([EW])$")]
    private static partial Regex LatitudeAndLongitude();

    [GeneratedRegex("^([A-Z]{2,5})([0-3][0-9]{2})([0-9]{3})$")]
    private static partial Regex BearingAndDistance();

    /// <summary>A departure or arrival procedure, such as AKOMA1A, which is flown direct.</summary>
    [GeneratedRegex("^[A-Z]{2,6}[0-9]{1,2}[A-Z]?$")]
    private static partial Regex Procedure();

    private sealed class Way(Way? before, List<Waypoint> steps, double miles)
    {
        public GeoPoint End => Steps[^1].Position;

        public double Miles => miles;

        private Way? Before => before;

        private List<Waypoint> Steps => steps;

        public Way Via(List<Waypoint> next) =>
            new(this, next, miles + next.Select((step, i) => GreatCircle.DistanceNm(i == 0 ? End : next[i - 1].Position, step.Position)).Sum());

        public List<Waypoint> Unroll()
        {
            var parts = new Stack<Way>();
            for (var way = this; way is not null; way = way.Before)
            {
                parts.Push(way);
            }
            return [.. parts.SelectMany(way => way.Steps)];
        }
    }
}
