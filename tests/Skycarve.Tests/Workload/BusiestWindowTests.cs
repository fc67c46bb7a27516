using Skycarve.Workload;
using static Skycarve.Tests.Workload.Sketch;

namespace Skycarve.Tests.Workload;

public class BusiestWindowTests
{
    [Fact]
    public void It_finds_the_earliest_stretch_that_holds_the_whole_rush()
    {
        var flights = new[] { 130, 1810, 1900, 2110, 3000 }.Select(start => Fly($"F{start}", (start, -0.2, 0, 200 + start / 10), (start + 200, 0.2, 0, 200 + start / 10)));

        Assert.Equal(Between(1740, 2340), BusiestWindow.Find(InSquare([.. flights]), TimeSpan.FromMinutes(10)));
    }

    [Fact]
    public void A_window_shorter_than_the_peak_stays_as_it_is() => Assert.Equal(Hour, BusiestWindow.Find(InSquare(), TimeSpan.FromHours(2)));
}
