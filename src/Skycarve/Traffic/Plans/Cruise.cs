using System.Globalization;
using System.Text.RegularExpressions;

namespace Skycarve.Traffic.Plans;

/// <summary>A filed speed and level.</summary>
/// <param name="Knots">True airspeed.</param>
/// <param name="Level">Flight level.</param>
internal readonly partial record struct Cruise(double Knots, double Level)
{
    /// <summary>Reads a group such as N0450F350, M082F370 or K0850S1010; null if the text is none. A cruise climb gives its first level.</summary>
    public static Cruise? Parse(string text)
    {
        if (Group().Match(text) is not { Success: true } group)
        {
            return null;
        }
        var (speed, height) = (Number(group.Groups["speed"].Value), Number(group.Groups["level"].Value));
        // Metric levels are in tens of metres, and are flown as the nearest hundred feet.
        var level = group.Groups["level"].Value[0] is 'S' or 'M' ? Math.Round(height * 10 / 30.48) : height;
        var knots = text[0] switch { 'N' => speed, 'K' => speed / 1.852, _ => speed / 100 * SpeedOfSound(level) };
        return knots > 0 ? new(knots, level) : null;
    }

    private static double Number(string letterAndDigits) => int.Parse(letterAndDigits.AsSpan(1), CultureInfo.InvariantCulture);

    /// <summary>In knots, in the standard atmosphere.</summary>
    private static double SpeedOfSound(double level) => 38.9679 * Math.Sqrt(Math.Max(288.15 - 0.19812 * level, 216.65));

    [GeneratedRegex("^(?<speed>[NK][0-9]{4}|M[0-9]{3})(?<level>[FA][0-9]{3}|[SM][0-9]{4})([FA][0-9]{3}|[SM][0-9]{4}|PLUS)?$")]
    private static partial Regex Group();
}
