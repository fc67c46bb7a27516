using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Demo;

/// <summary>The demo's route network. The airports are real; the waypoints and airways are invented.</summary>
internal static class DemoNetwork
{
    private static readonly KeyPoint[] Points =
    [
        // Airports under the region.
        At("ZBAA", 40.080, 116.585), At("ZBAD", 39.510, 116.411), At("ZBTJ", 39.124, 117.346), At("ZBSJ", 38.281, 114.697),
        At("ZBYN", 37.747, 112.628), At("ZBHH", 40.851, 111.824), At("ZBOW", 40.560, 109.997), At("ZBDT", 40.060, 113.482),
        At("ZBDS", 39.490, 109.861), At("ZBCF", 42.160, 118.841), At("ZBCZ", 36.247, 113.126),

        // Airports beyond it.
        At("ZSSS", 31.198, 121.336), At("ZSJN", 36.857, 117.216), At("ZSQD", 36.362, 120.088), At("ZHCC", 34.520, 113.841),
        At("ZHHH", 30.784, 114.208), At("ZGGG", 23.392, 113.299), At("ZLXY", 34.447, 108.752), At("ZUUU", 30.579, 103.947),
        At("ZLIC", 38.322, 106.393), At("ZWWW", 43.907, 87.474), At("ZMCK", 47.647, 106.820), At("ZBLA", 49.205, 119.825),
        At("ZYHB", 45.623, 126.250), At("ZYTX", 41.640, 123.483), At("ZYTL", 38.966, 121.539), At("RKSI", 37.469, 126.451),

        // Waypoints.
        At("BEMAN", 41.10, 116.50), At("CHEDO", 41.00, 118.20), At("TASHA", 39.90, 118.30), At("CANZO", 38.10, 116.90),
        At("BODIN", 38.90, 115.50), At("ZAKOU", 40.70, 114.90), At("LAYUN", 39.50, 114.70), At("HENSU", 37.50, 115.70),
        At("XITAI", 36.90, 114.40), At("WUTAS", 38.90, 113.50), At("JININ", 41.30, 113.20), At("LULAN", 37.80, 110.90),
        At("LIFEN", 36.50, 111.40), At("HEKUM", 39.40, 111.40), At("DOLUN", 42.30, 116.40), At("SONID", 42.20, 113.40),
        At("BOHAX", 38.60, 118.40), At("HUAYA", 34.00, 118.70), At("GOBIN", 41.30, 104.50),
    ];

    private static readonly (string Name, string Fixes)[] Routes =
    [
        ("Z901", "ZSSS HUAYA ZSJN CANZO ZBTJ ZBAA"),
        ("Z902", "ZGGG ZHHH ZHCC XITAI ZBSJ BODIN ZBAD ZBAA"),
        ("Z903", "ZUUU ZLXY LIFEN ZBYN WUTAS LAYUN ZBAA"),
        ("Z904", "ZWWW GOBIN ZBOW ZBHH JININ ZAKOU ZBAA"),
        ("Z905", "ZBAA CHEDO ZYTX ZYHB"),
        ("Z906", "ZBAA TASHA ZYTL RKSI"),
        ("Z907", "ZMCK SONID ZAKOU"),
        ("Z908", "ZLIC ZBDS HEKUM ZBDT ZAKOU BEMAN CHEDO"),
        ("Z909", "ZLIC LULAN ZBYN ZBSJ HENSU ZSJN ZSQD"),
        ("Z910", "ZBLA DOLUN BEMAN ZBAA"),
        ("Z911", "ZHCC HENSU CANZO BOHAX ZYTL"),
        ("Z912", "ZBHH HEKUM LULAN ZLXY"),
        ("Z913", "ZBHH ZBDT WUTAS ZBSJ"),
        ("Z914", "JININ DOLUN ZBCF ZYHB"),
        ("Z915", "CANZO ZBTJ TASHA CHEDO ZBCF"),
        ("Z916", "ZBOW HEKUM ZBYN ZBCZ ZHCC"),
        ("Z917", "ZBAD ZBTJ BOHAX"),
    ];

    public static IReadOnlyList<AirwaySegment> Airways { get; } =
    [
        .. from route in Routes
           let fixes = route.Fixes.Split(' ').Select(Point).ToList()
           from pair in fixes.Zip(fixes.Skip(1))
           select new AirwaySegment(route.Name, pair.First, pair.Second),
    ];

    /// <summary>The places in the region where airways meet.</summary>
    public static IReadOnlyList<KeyPoint> KeyPoints =>
    [
        .. Points.Where(point => Airways.Count(segment => segment.From == point || segment.To == point) > 2
            && DemoAirspace.Region.Outline.Contains(Shapes.Factory.CreatePoint(new NetTopologySuite.Geometries.Coordinate(point.Position.Longitude, point.Position.Latitude)))),
    ];

    /// <summary>The fixes on the shortest way from one airport to another.</summary>
    public static IReadOnlyList<GeoPoint> Route(string origin, string destination)
    {
        var reached = new HashSet<KeyPoint>();
        var queue = new PriorityQueue<KeyPoint[], double>([([Point(origin)], 0)]);
        while (queue.TryDequeue(out var way, out var miles))
        {
            var here = way[^1];
            if (here.Name == destination)
            {
                return [.. way.Select(point => point.Position)];
            }
            if (reached.Add(here))
            {
                queue.EnqueueRange(Airways.Where(segment => segment.From == here || segment.To == here)
                    .Select(segment => segment.From == here ? segment.To : segment.From)
                    .Select(next => ((KeyPoint[])[.. way, next], miles + GreatCircle.DistanceNm(here.Position, next.Position))));
            }
        }
        throw new InvalidOperationException($"No airway leads from {origin} to {destination}.");
    }

    private static KeyPoint Point(string name) => Points.Single(point => point.Name == name);

    private static KeyPoint At(string name, double latitude, double longitude) => new(name, new(latitude, longitude));
}
