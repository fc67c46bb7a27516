using System.Globalization;
using System.Text.RegularExpressions;
using Skycarve.Airspace;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Volumes;

/// <summary>Flight levels as airspace files spell them.</summary>
internal static partial class Level
{
    public const double MetresPerLevel = 30.48;

    public static readonly string[] Units = ["fl", "feet", "ft", "metres", "meters", "m"];

    /// <summary>The flight level, or null where the text is not one.</summary>
    /// <param name="text">Such as FL245, 245, 24,500 ft, 7500 m, GND or UNL.</param>
    /// <param name="unit">The unit of a bare number, if known. Without it, a number above 999 is not a level.</param>
    public static double? Parse(string text, string? unit = null)
    {
        text = string.Concat(text.Trim().Select(Numbers.Narrow)).ToUpperInvariant();
        if (text is "GND" or "SFC" or "GROUND" or "SURFACE" or "MSL")
        {
            return 0;
        }
        if (text is "UNL" or "UNLTD" or "UNLIM" or "UNLIMITED" or "INF" or "INFINITY")
        {
            return Volume.NoCeiling;
        }
        if (Spelling().Match(text) is not { Success: true } match)
        {
            return null;
        }
        var digits = match.Groups["grouped"].Success ? string.Concat(match.Groups["grouped"].Value.Where(char.IsDigit)) : match.Groups["plain"].Value;
        var number = double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);
        return (match.Groups["unit"].Success ? match.Groups["unit"].Value : unit?.Trim() ?? "fl").ToLowerInvariant() switch
        {
            "fl" or "f" => number <= Volume.NoCeiling ? number : null,
            "ft" or "feet" or "'" => Math.Min(number / 100, Volume.NoCeiling),
            "m" or "metres" or "meters" => Math.Min(Math.Round(number / MetresPerLevel, 2), Volume.NoCeiling),
            _ => null,
        };
    }

    /// <summary>Whether the text is a number that can only be feet or metres, and does not say which.</summary>
    public static bool LacksUnit(string text) => Parse(text) is null && Parse(text, "ft") is not null;

    public static bool IsAboveGround(string text) => Spelling().Match(text.Trim().ToUpperInvariant()).Groups["ground"].Success;

    /// <summary>A band such as 245-UNL, FL245-FL355 or 245- (upwards).</summary>
    public static (double Lower, double Upper) ParseBand(string text) =>
        text.Split('-', '–', ':') is [var low, var high]
        && Parse(low.Length == 0 ? "GND" : low) is { } lower && Parse(high.Length == 0 ? "UNL" : high) is { } upper && lower < upper
            ? (lower, upper)
            : throw new InputException($"--levels \"{text}\" is not a band of levels. Give the lower and then the upper, such as 245-355 or FL245-UNL.");

    public static string Format(double level) => level switch
    {
        0 => "GND",
        >= Volume.NoCeiling => "UNL",
        _ => string.Create(CultureInfo.InvariantCulture, $"FL{level:000.##}"),
    };

    [GeneratedRegex(@"^(?<unit>FL|F)?\s*((?<grouped>[1-9][0-9]?[,. ][0-9]{3})|(?<plain>[0-9]{1,9}([.,][0-9]{1,20})?(E[+-]?[0-9]{1,2})?))\s*(?<unit>FL|FT|FEET|'|METRES|METERS|M)?\s*(AMSL|MSL|ALT|STD|(?<ground>AGL|ASFC|SFC|GND))?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Spelling();
}
