using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Skycarve.Geography;

namespace Skycarve.Formats.Text;

/// <summary>Latitudes and longitudes: -45.5, 45.5S, 45°30'15"N, N45 30.25, 45:30:15, 453015N, 0073015.5E.</summary>
internal static partial class Coordinates
{
    /// <summary>Fails on a value out of range, and on the other axis's letter. Longitudes may run on to ±360.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<char> text, Axis axis, out double degrees) =>
        (Numbers.TryParsePlain(text, out degrees) || TryParseStyled(text, axis, out degrees)) && IsInRange(degrees, axis);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInRange(double degrees, Axis axis) => Math.Abs(degrees) <= (axis == Axis.Latitude ? 90 : 360);

    /// <summary>The same meridian from -180 to 180, for a longitude within ±360.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Wrap(double longitude) => longitude > 180 ? longitude - 360 : longitude < -180 ? longitude + 360 : longitude;

    /// <summary>A latitude and then a longitude in one text: "45.5,7.25", "45,5; 7,25", 4620N07805W, N46°20' W078°05'.</summary>
    public static bool TryParsePair(ReadOnlySpan<char> text, out GeoPoint point)
    {
        text = text.Trim().Trim("()[]");
        var (found, first) = (false, default(GeoPoint));
        for (var cut = 1; cut < text.Length && text.Length <= 80; cut++)
        {
            var isGap = text[cut] is ',' or ';' or ' ' or '/';
            if ((isGap || text[cut - 1] is 'N' or 'S' || text[cut] is 'E' or 'W')
                && TryParse(text[..cut].TrimEnd(",; "), Axis.Latitude, out var latitude)
                && TryParse(text[(isGap ? cut + 1 : cut)..].Trim(), Axis.Longitude, out var longitude))
            {
                if (found && first != new GeoPoint(latitude, longitude))
                {
                    // It splits in two ways, as 45,5,7 does.
                    point = default;
                    return false;
                }
                (found, first) = (true, new(latitude, longitude));
            }
        }
        point = first;
        return found;
    }

    private static bool TryParseStyled(ReadOnlySpan<char> text, Axis axis, out double degrees)
    {
        degrees = 0;
        if (text.IsEmpty || text.Length > 40)
        {
            return false;
        }
        var plain = Numbers.Narrow(text.Trim());
        if (!plain.Contains(' ') && Numbers.TryParse(plain, out degrees))
        {
            return true;
        }
        var angle = Angle().Match(plain);
        var sides = angle.Groups["side"].Captures;
        if (!angle.Success || sides.Count > 1)
        {
            return false;
        }
        var side = sides.Count == 0 ? '+' : char.ToUpperInvariant(sides[0].Value[0]);
        var parts = angle.Groups["part"].Captures.Select(part => part.Value).ToArray();
        if (parts.Length == 1 && side is not ('+' or '-'))
        {
            parts = Unpack(parts[0], axis);
        }
        if (!(axis == Axis.Latitude ? "+-NS北南" : "+-EW东西").Contains(side) || !TryAdd(parts, out degrees))
        {
            return false;
        }
        degrees = "-SW南西".Contains(side) ? -degrees : degrees;
        return true;
    }

    /// <summary>Cuts DDMM or DDMMSS, as flight plans and AIPs print them, into their parts.</summary>
    private static string[] Unpack(string packed, Axis axis)
    {
        var whole = packed.AsSpan().IndexOfAny('.', ',') is >= 0 and var mark ? mark : packed.Length;
        return whole switch
        {
            6 or 7 when whole == 6 || axis == Axis.Longitude => [packed[..(whole - 4)], packed[(whole - 4)..(whole - 2)], packed[(whole - 2)..]],
            4 or 5 when whole == 4 || axis == Axis.Longitude => [packed[..(whole - 2)], packed[(whole - 2)..]],
            _ => [packed],
        };
    }

    private static bool TryAdd(string[] parts, out double degrees)
    {
        degrees = 0;
        for (var i = 0; i < parts.Length; i++)
        {
            // Tools that round the last part print 60 for 59.996.
            if (!Numbers.TryParse(parts[i], out var part) || (i > 0 && part > 60) || (i + 1 < parts.Length && part != Math.Floor(part)))
            {
                return false;
            }
            degrees += part / Math.Pow(60, i);
        }
        return true;
    }

    [GeneratedRegex("""
        ^(?<side>[-+NSEWnsew]|[北南]纬|[东西]经)?\ ?
        (?<part>[0-9]+([.,][0-9]+)?)
        ((\ ?[°º˚度d:]\ ?|[-\ ])(?<part>[0-9]{1,2}([.,][0-9]+)?)
          ((\ ?['′´分m:]\ ?|[-\ ])(?<part>[0-9]{1,2}([.,][0-9]+)?)(\ ?(["″”秒]|''|′′)|(?<=m\ ?[0-9.,]+)s)? | \ ?['′´分m])?
          | \ ?[°º˚度])?
        \ ?(?<side>[NSEWnsew])?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Angle();
}
