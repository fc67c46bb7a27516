using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Traffic.Tests;

public sealed class TrafficFilterTests
{
    [Theory]
    [InlineData(0, 45)]
    [InlineData(175, 70)]
    [InlineData(-60, -80)]
    public void No_leg_that_touches_the_region_within_the_window_is_lost(double west, double south)
    {
        var region = new Region([new("R", Shapes.Polygon([(west, south), (west + 10, south), (west + 10, south + 4), (west, south + 4)]), 245, 365)]);
        var (filter, rng) = (new TrafficFilter(region, TimeWindow.FromSeconds(1000, 2000)), new Rng(4));
        var (touching, discarded) = (0, 0);
        for (var trial = 0; trial < 3000; trial++)
        {
            Fix Somewhere(double time) => new(time, new(south - 8 + 18 * rng.NextDouble(), Math.IEEERemainder(west - 50 + 110 * rng.NextDouble(), 360)), 100 + rng.Next(400));
            var from = Somewhere(rng.Next(2200));
            var to = Somewhere(from.Time + 1 + rng.Next(2000));
            var touches = Enumerable.Range(0, 101).Select(step => step / 100.0).Any(share =>
                double.Lerp(from.Time, to.Time, share) is >= 1000 and < 2000 && double.Lerp(from.Level, to.Level, share) is >= 245 and < 365
                && GreatCircle.Interpolate(from.Position, to.Position, share) is var point
                && region.Footprint.EnvelopeInternal.Contains(region.Projection.Unwrap(point.Longitude), point.Latitude));
            var isKept = !filter.Trim([from, to]).IsEmpty;
            Assert.True(isKept || !touches);
            (touching, discarded) = (touching + (touches ? 1 : 0), discarded + (isKept ? 0 : 1));
        }
        Assert.True(touching > 50 && discarded > 1500, $"{touching} touch, {discarded} discarded");
    }

    [Fact]
    public void A_flight_is_trimmed_to_whole_legs()
    {
        Fix[] fixes = [.. Enumerable.Range(0, 10).Select(step => new Fix(100 * step, new(0, step), 300))];
        Assert.Equal(fixes[2..6], new TrafficFilter(null, TimeWindow.FromSeconds(250, 450)).Trim(fixes).ToArray());
    }
}
