using Skycarve.Planning;
using Skycarve.Traffic;

namespace Skycarve.Tests.Planning;

public class PeriodsTests
{
    private static readonly TimeWindow ThreeHours = TimeWindow.FromSeconds(0, 3 * 3600);

    public static TheoryData<PlanOptions, string> Invalid => new()
    {
        { new() { Period = TimeSpan.Zero }, "at least 1 minute" },
        { new() { MinDwell = TimeSpan.FromHours(-1) }, "negative" },
        { new() { ChangePrice = double.NaN }, "price of change" },
        { new() { MaxSectors = [2, 0, 2] }, "at least 1 sector" },
        { new() { MaxSectors = [2, 3] }, "makes 3 periods" },
        { new() { Threads = 0 }, "threads" },
    };

    [Theory]
    [InlineData(120, new[] { 60, 60 })]
    [InlineData(150, new[] { 60, 60, 30 })]
    [InlineData(125, new[] { 60, 65 })]
    [InlineData(2, new[] { 2 })]
    public void Periods_fill_the_window_and_a_remnant_joins_the_last(int minutes, int[] lengths)
    {
        var periods = Periods.Cut(TimeWindow.FromSeconds(0, 60 * minutes), new());

        Assert.Equal(lengths, periods.Select(period => (int)period.Window.Duration.TotalMinutes));
        Assert.Equal(periods.Skip(1).Select(period => period.Window.From), periods.SkipLast(1).Select(period => period.Window.To));
    }

    [Theory]
    [InlineData(new int[0], new[] { int.MaxValue, int.MaxValue, int.MaxValue })]
    [InlineData(new[] { 4 }, new[] { 4, 4, 4 })]
    [InlineData(new[] { 1, 5, 2 }, new[] { 1, 5, 2 })]
    public void Staffing_is_one_number_or_one_a_period(int[] given, int[] expected) =>
        Assert.Equal(expected, Periods.Cut(ThreeHours, new() { MaxSectors = given }).Select(period => period.MaxSectors));

    [Theory]
    [MemberData(nameof(Invalid))]
    public void An_invalid_option_is_named(PlanOptions options, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Periods.Cut(ThreeHours, options)).Message);

    [Fact]
    public void Too_many_periods_are_refused() =>
        Assert.Contains("limit is 2016", Assert.Throws<InputException>(() => Periods.Cut(TimeWindow.FromSeconds(0, 100 * 86400), new())).Message);
}
