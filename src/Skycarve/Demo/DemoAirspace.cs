using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Demo;

/// <summary>
/// The demo's region and its "existing" sectors, both invented. The sectors are drawn as a planner might draw them by eye: one
/// around each group of junctions, smaller where traffic is dense, with borders clear of the key points.
/// </summary>
internal static class DemoAirspace
{
    /// <summary>The terminal areas are below this.</summary>
    private const double Floor = 125;

    // Longitude and latitude. Capitals run anticlockwise round the region; small letters are junctions inside it.
    private static readonly Dictionary<char, (double X, double Y)> Corners = new()
    {
        ['A'] = (110.0, 36.2), ['B'] = (112.0, 35.5), ['C'] = (113.8, 35.6), ['D'] = (115.2, 36.0), ['E'] = (116.4, 37.0),
        ['F'] = (118.3, 37.7), ['G'] = (119.6, 39.3), ['H'] = (119.8, 41.6), ['I'] = (118.6, 43.0), ['J'] = (115.4, 43.2),
        ['K'] = (112.4, 42.7), ['L'] = (109.2, 41.3), ['M'] = (109.0, 38.7),
        ['a'] = (112.6, 38.8), ['b'] = (113.7, 38.1), ['c'] = (115.4, 38.3), ['d'] = (116.9, 38.9), ['e'] = (117.5, 39.9),
        ['f'] = (117.2, 40.8), ['g'] = (115.6, 40.6), ['h'] = (115.4, 39.4), ['i'] = (112.6, 40.3),
    };

    public static Volume Region { get; } = Through("NORTH CHINA (synthetic)", "ABCDEFGHIJKLM");

    public static Sectorization Sectors { get; } = new(
    [
        Through("BEIJING", "defgh"),
        Through("BOHAI", "EFGedhc"),
        Through("CHENGDE", "GHIJgfe"),
        Through("DATONG", "JKiabchg"),
        Through("HOHHOT", "KLMai"),
        Through("SHIJIAZHUANG", "CDEcb"),
        Through("TAIYUAN", "MABCba"),
    ]);

    private static Volume Through(string name, string corners) =>
        new(name, Shapes.Polygon(corners.Select(corner => Corners[corner])), Floor, Volume.NoCeiling);
}
