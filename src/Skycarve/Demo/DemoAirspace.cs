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
    private const double Floor = 75;

    // Longitude and latitude. Capitals run anticlockwise round the region; small letters are junctions inside it.
    private static readonly Dictionary<char, (double X, double Y)> Corners = new()
    {
        ['A'] = (109.8, 36.4),
        ['B'] = (112.0, 35.5),
        ['C'] = (115.2, 35.8),
        ['D'] = (116.8, 37.2),
        ['E'] = (118.3, 37.6),
        ['F'] = (119.5, 39.0),
        ['G'] = (119.7, 40.4),
        ['H'] = (119.8, 41.8),
        ['I'] = (118.6, 43.0),
        ['J'] = (115.4, 43.2),
        ['K'] = (112.4, 42.7),
        ['L'] = (109.2, 41.3),
        ['M'] = (109.0, 38.7),
        ['a'] = (112.5, 38.7),
        ['b'] = (113.6, 38.3),
        ['c'] = (113.6, 37.2),
        ['d'] = (116.2, 38.2),
        ['e'] = (116.7, 38.9),
        ['f'] = (117.6, 40.3),
        ['g'] = (115.7, 40.7),
        ['h'] = (115.4, 39.3),
        ['i'] = (112.6, 40.3),
        ['j'] = (115.4, 41.5),
    };

    public static Volume Region { get; } = Through("NORTH CHINA (synthetic)", "ABCDEFGHIJKLM");

    public static Sectorization Sectors { get; } = new(
    [
        Through("BEIJING", "efgh"),
        Through("BOHAI", "DEFGfed"),
        Through("CHENGDE", "GHIJjgf"),
        Through("DATONG", "abhgji"),
        Through("HANDAN", "BCDdc"),
        Through("HOHHOT", "JKLMaij"),
        Through("SHIJIAZHUANG", "bcdeh"),
        Through("TAIYUAN", "MABcba"),
    ]);

    private static Volume Through(string name, string corners) =>
        new(name, Shapes.Polygon(corners.Select(corner => Corners[corner])), Floor, Volume.NoCeiling);
}
