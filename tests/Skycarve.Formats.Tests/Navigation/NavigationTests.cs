using System.Text;
using Skycarve.Airspace;
using Skycarve.Formats.Navigation;
using Skycarve.Formats.Tests.Volumes;

namespace Skycarve.Formats.Tests.Navigation;

public class NavigationTests : AirspaceFiles
{
    internal const string Airports = "Name,ICAO,Lat,Lon\nNorth Field,XAAA,40.5,116.25\nSouth Field,XBBB,331500S,0703000W\n";

    internal static readonly (string Name, string Text)[] XPlane =
    [
        ("awy.dat", "I\n640 Version © test\n\nALPHA 40.0 116.0 BRV 41.0 117.5 1 020 180 A1-B2\nBRV 41.0 117.5 ALPHA 40.0 116.0 2 180 600 A1\nBRV 41.0 117.5 CH 42.0 118.0 2 180 600 B2\n99\n"),
        ("earth_awy.dat", "I\n1100 Version - test\n\nALPHA XA 11 BRV XA 3 N 1 20 180 A1-B2\nBRV XA 3 ALPHA XA 11 F 2 180 600 A1\nBRV XA 3 CH XA 2 B 2 180 600 B2\n99\n"),
        ("earth_fix.dat", "I\n1101 Version - test\n\n39.0 115.0 ALPHA XAAA XA\n40.0 116.0 ALPHA ENRT XA 2105430\n-10.0 20.0 ALPHA ENRT XB\n99\n"),
        ("earth_nav.dat", "I\n1150 Version - test\n\n12 41.1 117.6 0 11300 130 0.0 BRV ENRT XA BRAVO DME\n3 41.0 117.5 0 11300 130 -6.0 BRV ENRT XA BRAVO VOR\n"
            + "2 44.0 110.0 0 300 50 0.0 BRV ENRT XA BRAVO NDB\n2 42.0 118.0 0 310 50 0.0 CH ENRT XA CHARLIE NDB\n99\n"),
    ];

    private static readonly KeyPoint Alpha = new("ALPHA", new(40, 116)), Bravo = new("BRV", new(41, 117.5)), Charlie = new("CH", new(42, 118));
    private static readonly AirwaySegment[] Network = [new("A1", Alpha, Bravo), new("B2", Alpha, Bravo), new("B2", Bravo, Charlie)];
    private static readonly KeyPoint[] Fields = [new("XAAA", new(40.5, 116.25)), new("XBBB", new(-33.25, -70.5))];

    [Theory]
    [InlineData("awy.dat")]
    [InlineData("earth_awy.dat")]
    public void Both_airway_layouts_give_each_segment_once(string name)
    {
        Array.ForEach(XPlane, file => Save(file.Name, Encoding.Latin1.GetBytes(file.Text)));

        Assert.Equal(Network, AirwayReader.Read(Path.Combine(Folder, name)));
    }

    [Fact]
    public void Airways_find_their_fixes_in_the_same_archive() =>
        Assert.Equal(Network, AirwayReader.Read(Zip("cycle.zip", [.. XPlane[1..].Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text)))])));

    [Theory]
    [InlineData("ALPHA XA 11 BRV XA 3 N 1 20 180 A1\n99", "line 1: ALPHA in region XA has no position. Keep earth_fix.dat")]
    [InlineData("A 116 40 B 117 41 1 020 180 A1\n99", "line 1: \"116 40\" is not a latitude")]
    [InlineData("A 40 116 B 41 117 1 020 180 A1\nA 40 116 B 41\n99", "line 2: expected")]
    [InlineData("A 40 116 B 41 117 1 020 180 A1\n", "cut short")]
    [InlineData("name,lat,lon", "holds no airways")]
    public void Faulty_airways_are_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => AirwayReader.Read(Save("awy.dat", text))).Message);

    [Theory]
    [InlineData(Airports)]
    [InlineData("Airports\n\nident;Latitude (deg);Longitude (deg)\nXAAA;40,5;116,25\nXBBB;-33,25;-70,5\n")]
    [InlineData("name\tposition\nXAAA\t40°30'00\"N 116°15'00\"E\nXBBB\t3315S07030W\n")]
    public void Key_points_are_read_as_people_write_them(string text) => Assert.Equal(Fields, KeyPointReader.Read(Save("points", text)));

    [Fact]
    public void Key_points_are_read_from_a_workbook() =>
        Assert.Equal(Fields, KeyPointReader.Read(Workbook("points.xlsx", ["名称", "纬度", "经度"], ["XAAA", "N403000", "E1161500"], ["XBBB", "-33.25", "-70.5"])));

    [Theory]
    [InlineData("name,lat,lon\nA,116,40", "look swapped")]
    [InlineData("name,lat,lon\nA,40,", "line 2, column 'lon'")]
    [InlineData("name,lat,lon\n", "no points")]
    [InlineData("name,x,y\nA,1,2", "no latitude and longitude")]
    public void Faulty_key_points_are_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => KeyPointReader.Read(Save("points", text))).Message);
}
