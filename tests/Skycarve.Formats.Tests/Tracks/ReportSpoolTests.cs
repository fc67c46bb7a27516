using Skycarve.Formats.Tracks;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tests.Tracks;

public sealed class ReportSpoolTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(1500)]
    [InlineData(5000)]
    public void Each_track_gets_its_reports_back_in_order_however_many_went_to_disk(int batchSize)
    {
        var rng = new Rng(3);
        var owners = Enumerable.Range(0, 3000).Select(_ => rng.Next(40)).ToList();
        using var spool = new ReportSpool(batchSize);
        foreach (var (row, track) in owners.Index())
        {
            spool.Add(track, new(row, default, 0));
        }
        Assert.Equal(owners.CountBy(track => track).Max(track => track.Value), spool.Seal());
        Report[] buffer = [];
        Assert.All(Enumerable.Range(0, 41), track =>
            Assert.Equal(Enumerable.Range(0, 3000).Where(row => owners[row] == track), spool.Fetch(track, ref buffer).ToArray().Select(report => (int)report.Time)));
    }
}
