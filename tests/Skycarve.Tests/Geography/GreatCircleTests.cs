using Skycarve.Geography;

namespace Skycarve.Tests.Geography;

public class GreatCircleTests
{
    [Fact]
    public void The_equator_is_a_quarter_circle_from_the_pole() =>
        Assert.Equal(Math.PI / 2 * 3440.065, GreatCircle.DistanceNm(new(0, 33), new(90, 0)), 6);

    [Fact]
    public void Interpolation_takes_the_short_way_across_the_antimeridian() =>
        Assert.Equal(-175, GreatCircle.Interpolate(new GeoPoint(0, 170), new GeoPoint(0, -170), 0.75).Longitude, 9);

    [Theory]
    [InlineData(10, 0, 0)]
    [InlineData(0, -10, 270)]
    [InlineData(45, 90, 45)]
    public void Courses_from_the_origin(double latitude, double longitude, double course) =>
        Assert.Equal(course, GreatCircle.Course(new(0, 0), new(latitude, longitude)), 9);
}
