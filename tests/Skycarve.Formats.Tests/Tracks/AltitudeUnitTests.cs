using Skycarve.Formats.Tracks;

namespace Skycarve.Formats.Tests.Tracks;

public sealed class AltitudeUnitTests
{
    [Theory]
    [InlineData("altitudeFt", "feet")]
    [InlineData("Altitude (ft AMSL)", "feet")]
    [InlineData("ALT_M", "metres")]
    [InlineData("高度（米）", "metres")]
    [InlineData("Flight Level", "flight levels")]
    [InlineData("alt [100 ft]", "flight levels")]
    [InlineData("alt (x10 ft)", null)]
    [InlineData("alt_geom", null)]
    [InlineData("alt_km", null)]
    public void A_column_name_states_a_unit_only_in_so_many_words(string column, string? unit) => Assert.Equal(unit, AltitudeUnit.StatedBy(column)?.Name);
}
