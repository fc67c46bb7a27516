using System.Globalization;
using nietras.SeparatedValues;
using Skycarve.Airspace;
using Skycarve.Formats.Tracks;
using Skycarve.Geography;
using Skycarve.Search;

namespace Skycarve.Benchmarks;

/// <summary>Loading a large CSV file against a bare pass of the CSV library over the same columns, and the memory that it takes.</summary>
internal sealed class ReadingBenchmark : IBenchmark
{
    private const int Repeats = 3;

    private static readonly Region Box = new([new("BOX", Shapes.Polygon([(0, 44), (3, 44), (3, 47), (0, 47)]), 245, Volume.NoCeiling)]);

    public string Name => "reading";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        var most = options.Effort == Effort.Quick ? 2_000_000 : 20_000_000;
        var hour = new TrafficReadOptions { Region = Box, Window = new(SyntheticLog.Start.AddHours(1), SyntheticLog.Start.AddHours(2)) };
        (string Name, TrafficReadOptions Options)[] keeps = [("a region for an hour", hour), ("everything", new())];
        markdown.WriteLine($"Synthetic tracks. Times are medians of {Repeats}. Memory is the most that the live objects took, in a run of its own.\n");
        markdown.Header("File", "Rows", "MB", "Kept", "Positions kept", "Bare pass, s", "Load, s", "Ratio", "Memory, MB");
        var path = Path.GetTempFileName();
        try
        {
            foreach (var (rows, byTime) in new[] { (most / 10, true), (most, true), (most, false) })
            {
                SyntheticLog.Write(path, rows, byTime);
                foreach (var (name, keep) in keeps)
                {
                    var (positions, bytes) = LiveMemory(() => TrafficReader.Read(path, keep).Flights.Sum(flight => flight.Fixes.Count));
                    var times = Enumerable.Range(0, Repeats)
                        .Select(_ => (Bare: Measure.Seconds(() => BarePass(path, byTime)), Load: Measure.Seconds(() => TrafficReader.Read(path, keep)))).ToList();
                    markdown.Row(
                        byTime ? "by time, epoch seconds" : "by flight, ISO times", $"{rows:N0}", new FileInfo(path).Length >> 20, name, $"{positions:N0}",
                        $"{times.Select(time => time.Bare).Median():F2}", $"{times.Select(time => time.Load).Median():F2}",
                        times.Select(time => time.Load / time.Bare).Spread("F2"), bytes >> 20);
                }
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>Parses the time and the three numbers, looks at the two names without making strings, and keeps nothing.</summary>
    private static double BarePass(string path, bool hasEpochTimes)
    {
        using var reader = Sep.New(',').Reader().FromFile(path);
        var sum = 0.0;
        foreach (var row in reader)
        {
            sum += hasEpochTimes ? row[0].Parse<double>() : DateTimeOffset.Parse(row[0].Span, CultureInfo.InvariantCulture).UtcTicks;
            sum += row[1].Span.Length + row[2].Span.Length + row[3].Parse<double>() + row[4].Parse<double>() + row[5].Parse<double>();
        }
        return sum;
    }

    private static (T Result, long Bytes) LiveMemory<T>(Func<T> work)
    {
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var (task, most) = (Task.Run(work), before);
        while (!task.Wait(TimeSpan.FromMilliseconds(20)))
        {
            GC.Collect();
            most = Math.Max(most, GC.GetTotalMemory(forceFullCollection: false));
        }
        return (task.Result, most - before);
    }
}
