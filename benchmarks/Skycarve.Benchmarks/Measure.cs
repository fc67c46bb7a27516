using System.Diagnostics;
using System.Globalization;

namespace Skycarve.Benchmarks;

/// <summary>Timing, and summaries of repeated measurements.</summary>
internal static class Measure
{
    public static double Seconds(Action work)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The median, followed by the range where the values differ: "1.25 (1.22–1.31)".</summary>
    public static string Spread(this IEnumerable<double> values, string format)
    {
        double[] all = [.. values];
        string Show(double value) => value.ToString(format, CultureInfo.InvariantCulture);
        var (median, least, most) = (Show(all.Median()), Show(all.Min()), Show(all.Max()));
        return least == most ? median : $"{median} ({least}–{most})";
    }
}
