using System.Globalization;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Tests.Text;

public sealed class CoordinatesTests
{
    [Theory]
    [InlineData("-7.51")]
    [InlineData("−7,51")]
    [InlineData("7.51° W")]
    [InlineData("W7.51")]
    [InlineData("7°30'36\"W")]
    [InlineData("007° 30′ 36.0″ w")]
    [InlineData("W007 30.6")]
    [InlineData("-7:30:36")]
    [InlineData("7-30-36W")]
    [InlineData("-7d30m36s")]
    [InlineData("0073036W")]
    [InlineData("W00730.6")]
    [InlineData("西经7度30分36秒")]
    public void Each_spelling_is_the_same_longitude(string text)
    {
        Assert.True(Coordinates.TryParse(text, Axis.Longitude, out var degrees));
        Assert.Equal(-7.51, degrees, 1e-12);
    }

    [Theory]
    [InlineData("91")]
    [InlineData("45E")]
    [InlineData("45°61'N")]
    [InlineData("-45S")]
    [InlineData("45.5 30")]
    [InlineData("453015")]
    [InlineData("NaN")]
    public void What_is_no_latitude_is_refused(string text) => Assert.False(Coordinates.TryParse(text, Axis.Latitude, out _));

    [Theory]
    [InlineData("46.5,-78.25")]
    [InlineData("(46,5; -78,25)")]
    [InlineData("4630N07815W")]
    [InlineData("N46°30' W078°15'")]
    [InlineData("46 30 00 N 078 15 00 W")]
    public void A_pair_is_split_where_both_halves_make_sense(string text)
    {
        Assert.True(Coordinates.TryParsePair(text, out var point));
        Assert.Equal(new(46.5, -78.25), point);
    }

    [Fact]
    public void A_pair_that_splits_in_two_ways_is_refused() => Assert.False(Coordinates.TryParsePair("45,5,7", out _));

    [Theory]
    [InlineData("1,234.5")]
    [InlineData("1.234,5")]
    [InlineData("1\u00A0234,5")]
    [InlineData("1'234.5")]
    [InlineData("1,2345E3")]
    [InlineData("１２３４．５")]
    public void Numbers_are_read_as_any_locale_writes_them(string text) => Assert.Equal((true, 1234.5), (Numbers.TryParse(text, out var value), value));

    [Fact]
    public void The_fast_path_agrees_with_the_framework_up_to_15_digits()
    {
        var rng = new Rng(2);
        Assert.All(Enumerable.Range(0, 5000).Select(_ => (rng.NextDouble() * 720 - 360).ToString($"F{rng.Next(13)}", CultureInfo.InvariantCulture)), text =>
            Assert.Equal((true, double.Parse(text, CultureInfo.InvariantCulture)), (Numbers.TryParsePlain(text, out var value), value)));
    }
}
