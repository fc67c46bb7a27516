using System.Globalization;

namespace Skycarve.Benchmarks;

/// <summary>A surveillance log of any size: straight flights over Europe, 2,000 at a time, each reported every 5 seconds.</summary>
internal static class SyntheticLog
{
    private const int Airborne = 2000, RowsPerFlight = 1000, StepS = 5;

    public static DateTimeOffset Start { get; } = new(2024, 5, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>In order of time with epoch seconds, as a receiver logs it; or flight by flight with ISO times, as an export has it.</summary>
    public static void Write(string path, int rows, bool byTime)
    {
        var rng = new Rng(1);
        var flights = Enumerable.Range(0, rows / RowsPerFlight)
            .Select(_ => (North: 40 + 14 * rng.NextDouble(), East: -5 + 25 * rng.NextDouble(), Course: Math.SinCos(Math.Tau * rng.NextDouble()), Feet: 1000 * (28 + rng.Next(12))))
            .ToArray();
        using var file = new StreamWriter(path);
        file.WriteLine("timestamp,icao24,callsign,latitude,longitude,altitude");
        foreach (var wave in Enumerable.Range(0, flights.Length).Chunk(Airborne))
        {
            for (var row = 0; row < wave.Length * RowsPerFlight; row++)
            {
                var (number, step) = byTime ? (wave[row % wave.Length], row / wave.Length) : (wave[row / RowsPerFlight], row % RowsPerFlight);
                var (flight, time) = (flights[number], Start.AddSeconds(StepS * (wave[0] / Airborne * RowsPerFlight + step)));
                var stamp = byTime ? time.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture) : $"{time.UtcDateTime:s}Z";
                file.WriteLine(string.Create(
                    CultureInfo.InvariantCulture,
                    $"{stamp},{0x400000 + number % 7919:x6},SYN{number},{flight.North + 0.01 * step * flight.Course.Cos:F6},{flight.East + 0.014 * step * flight.Course.Sin:F6},{flight.Feet}"));
            }
        }
    }
}
