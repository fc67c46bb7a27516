namespace Skycarve.Formats.Tests.Volumes;

public class LevelTests : AirspaceFiles
{
    [Theory]
    [InlineData("\"lower\":\"GND\",\"upper\":\"unl\"", 0, 999)]
    [InlineData("\"MIN_FLIGHT_LEVEL\":195,\"MAX_FLIGHT_LEVEL\":\"245,0\"", 195, 245)]
    [InlineData("\"floor\":\"4500ft AMSL\",\"ceiling\":\"FL 095\"", 45, 95)]
    [InlineData("\"bottom\":\"500 FT\",\"top\":\"24,500 ft\"", 5, 245)]
    [InlineData("\"lower_ft\":500,\"upperLimit\":3048,\"upperUnit\":\"M\"", 5, 100)]
    [InlineData("\"min_fl\":\"１９５\",\"max_fl\":2.45E+02", 195, 245)]
    [InlineData("\"FL_from\":100,\"FL_to\":200", 100, 200)]
    public void Levels_are_read_in_their_usual_spellings(string properties, double lower, double upper)
    {
        var data = Read(Feature(properties));

        Assert.Equal((lower, upper), (data.Volumes[0].MinLevel, data.Volumes[0].MaxLevel));
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("\"lower\":500,\"upper\":24500", "--level-unit")]
    [InlineData("\"lower\":0,\"upper\":\"24.500\"", "--level-unit")]
    [InlineData("\"lower\":\"high\"", "'high' is not a level")]
    [InlineData("\"lower\":300,\"upper\":200", "FL300, is not below the ceiling, FL200")]
    public void A_doubtful_level_is_refused(string properties, string cause) => Assert.Contains(cause, Refusal(Feature(properties)));

    [Fact]
    public void Options_settle_fields_and_units()
    {
        var volume = Read(Feature("\"name\":\"x\",\"Kennung\":\"A\",\"von\":500,\"bis\":24500"), new() { Fields = "name=kennung, lower=von, upper=bis", LevelUnit = "ft" }).Volumes[0];

        Assert.Equal(("A", 5, 245), (volume.Name, volume.MinLevel, volume.MaxLevel));
        Assert.Contains("the fields are: name, min_fl", Refusal(GeoJson, new() { Fields = "lower=von" }));
        Assert.Contains("fl, ft or m", Refusal(GeoJson, new() { LevelUnit = "yards" }));
    }

    [Fact]
    public void A_band_cuts_volumes_and_drops_those_outside_it()
    {
        var volume = Assert.Single(Read(GeoJson, new() { Levels = "FL355-460" }).Volumes);

        Assert.Equal(("WEST", 355, 460), (volume.Name, volume.MinLevel, volume.MaxLevel));
        Assert.Contains("no airspace is left", Refusal(GeoJson, new() { Levels = "GND-100" }));
        Assert.Contains("not a band", Refusal(GeoJson, new() { Levels = "300" }));
    }
}
