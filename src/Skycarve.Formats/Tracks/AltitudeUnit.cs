using Skycarve.Formats.Tables;

namespace Skycarve.Formats.Tracks;

/// <summary>A unit of altitude.</summary>
/// <param name="Name">What it is called, in the plural.</param>
/// <param name="InFeet">Its size.</param>
internal sealed record AltitudeUnit(string Name, double InFeet)
{
    public static readonly AltitudeUnit Feet = new("feet", 1), Metres = new("metres", 1 / 0.3048), FlightLevels = new("flight levels", 100);

    public static AltitudeUnit? Named(string word) => Table.Key(word) switch
    {
        "ft" or "feet" or "foot" or "英尺" => Feet,
        "m" or "metre" or "metres" or "meter" or "meters" or "米" => Metres,
        "fl" or "flightlevel" or "flightlevels" or "100ft" => FlightLevels,
        _ => null,
    };

    /// <summary>The unit that a column's name states, as in alt_m, altitudeFt, Altitude (ft) and Flight Level.</summary>
    public static AltitudeUnit? StatedBy(string column)
    {
        // A name with a digit may state a factor, as "x100 ft" does.
        var words = column.Any(char.IsDigit) ? [] : column.ToLowerInvariant().Split(["altitude", "alt", "height", " ", "_", "-", ".", ",", "(", "[", "（"], StringSplitOptions.None);
        return column.Split('(', '[', '（').Concat(words).Select(Named).FirstOrDefault(unit => unit is not null);
    }
}
