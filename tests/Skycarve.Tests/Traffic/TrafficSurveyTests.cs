namespace Skycarve.Traffic.Tests;

public sealed class TrafficSurveyTests
{
    [Fact]
    public void Two_surveys_add_up_and_the_busiest_hour_holds_the_most_flights()
    {
        TrafficSurvey early = new(), late = new();
        foreach (var (survey, minute, east) in new[] { (early, 0, -3), (early, 200, 1), (late, 230, 2), (late, 265, 8), (late, 400, 4) })
        {
            survey.Add([new(60 * minute, new(east, east), 100 + minute), new(60 * (minute + 10), new(east, east + 1), 300)]);
        }
        early.Add(late);
        Assert.Equal((5, 10, 100, 500), (early.Flights, early.Fixes, early.MinLevel, early.MaxLevel));
        Assert.Equal((TimeWindow.FromSeconds(0, 410 * 60), new NetTopologySuite.Geometries.Envelope(-3, 9, -3, 8)), (early.Span, early.Extent));
        Assert.Equal((TimeWindow.FromSeconds(206 * 60, 266 * 60), 3), early.BusiestHour());
    }
}
