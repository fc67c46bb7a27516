using System.Buffers;
using System.Runtime.CompilerServices;
using Skycarve.Formats.Tables;
using Skycarve.Formats.Text;
using Skycarve.Geography;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>A table's altitudes: their unit, and a check of that unit against how aircraft fly.</summary>
internal sealed class AltitudeColumn
{
    /// <summary>No flight level is above the first, and hardly an altitude in metres is above the second.</summary>
    private const double LevelLikeFeet = 700, MetreLikeFeet = 15_500;

    private const int RowsToSample = 100_000;

    private static readonly SearchValues<char> NumberStarts = SearchValues.Create("0123456789-+");

    private readonly string name;
    private readonly bool isCertain, isNamed;
    private readonly Dictionary<int, Report> anchors = [];
    private long rows, aboveLevelLike, aboveMetreLike, tooHigh, maybeThousands;
    private int legs, briskLegs, jetLegs;
    private bool cellsStateUnit;

    public AltitudeColumn(string name, TableLayout layout, AltitudeUnit? stated)
    {
        this.name = name;
        var named = AltitudeUnit.StatedBy(name);
        (isCertain, isNamed) = (stated is not null || layout.IsFlightradar, named is not null);
        Unit = stated ?? named ?? (Table.Key(name) == "baroaltitude" ? AltitudeUnit.Metres : AltitudeUnit.Feet);
    }

    public AltitudeUnit Unit { get; }

    /// <summary>Reads 35000, 35,000, FL350 or 10668 m. The row's latitude shows which mark is the file's decimal mark.</summary>
    public bool TryParse(ReadOnlySpan<char> text, ReadOnlySpan<char> latitude, out double feet)
    {
        if (Numbers.TryParsePlain(text, out feet) && !Numbers.MayBeThousands(text))
        {
            feet *= Unit.InFeet;
            return Math.Abs(feet) < 1e9;
        }
        return TryParseStyled(text, latitude, out feet) && Math.Abs(feet) < 1e9;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Observe(int track, in Report report)
    {
        var feet = report.Level * 100;
        aboveLevelLike += feet > LevelLikeFeet ? 1 : 0;
        aboveMetreLike += feet > MetreLikeFeet ? 1 : 0;
        tooHigh += feet > ClimbLimit.HighestLevel * 100 ? 1 : 0;
        if (++rows <= RowsToSample && !isCertain)
        {
            SampleSpeed(track, report);
        }
    }

    /// <summary>Stops where the unit is likely to be wrong, and warns where nothing bears it out.</summary>
    public void Check(string file, Reading reading)
    {
        const string Remedy = "Say which with --altitude-unit ft, m or fl.";
        var column = $"{file}, column {Table.Quote(name)}";
        if (tooHigh * 4 > rows && reading.StatedUnit is null)
        {
            throw new InputException($"{column}: read as {Unit.Name}, {100 * tooHigh / rows} % of the altitudes are above FL{ClimbLimit.HighestLevel}, so they are in another unit. {Remedy}");
        }
        if (maybeThousands * 2 > rows && Unit != AltitudeUnit.FlightLevels)
        {
            throw new InputException($"{column}: in values like 35.000 or 35,000 the mark could part thousands or decimals. Save the altitudes without it.");
        }
        // A few rows may be spikes.
        var (areLevelLike, areMetreLike) = (aboveLevelLike * 50 <= rows, aboveMetreLike * 50 <= rows);
        if (isCertain || cellsStateUnit || rows == 0 || !areMetreLike || (isNamed && (!areLevelLike || Unit == AltitudeUnit.FlightLevels)))
        {
            return;
        }
        if (areLevelLike ? briskLegs * 5 >= legs : jetLegs * 5 >= Math.Max(legs, 1))
        {
            throw new InputException($"{column}: read as {Unit.Name}, the altitudes are too low for the speeds flown, so they may be {(areLevelLike ? "flight levels" : "metres")}. {Remedy}");
        }
        if (!isNamed && Unit == AltitudeUnit.Feet)
        {
            reading.Warn($"Column {Table.Quote(name)} was read as feet, but in some file it stays so low that it could be metres or flight levels. {Remedy}");
        }
    }

    private void SampleSpeed(int track, in Report report)
    {
        if (!anchors.TryAdd(track, report) && anchors[track] is var anchor && Math.Abs(report.Time - anchor.Time) is >= 30 and var seconds)
        {
            var knots = GreatCircle.DistanceNm(anchor.Position, report.Position) * 3600 / seconds;
            (legs, briskLegs, jetLegs) = (legs + 1, briskLegs + (knots > 150 ? 1 : 0), jetLegs + (knots > 350 ? 1 : 0));
            anchors[track] = report;
        }
    }

    private bool TryParseStyled(ReadOnlySpan<char> text, ReadOnlySpan<char> latitude, out double feet)
    {
        feet = 0;
        text = System.Text.Ascii.IsValid(text) ? text : Numbers.Narrow(text);
        var (first, last) = (text.IndexOfAny(NumberStarts), text.LastIndexOfAnyInRange('0', '9'));
        if (first < 0 || last < first)
        {
            return false;
        }
        var number = text[first..(last + 1)];
        var word = string.Concat(text[..first], text[(last + 1)..]).Trim();
        var unit = word.Length == 0 ? Unit : word is "F" ? AltitudeUnit.FlightLevels : AltitudeUnit.Named(word);
        if (unit is null || !Numbers.TryParse(number, out feet))
        {
            return false;
        }
        if (Numbers.MayBeThousands(number))
        {
            var isDecimal = number[^4] == (latitude.Contains('.') || !latitude.Contains(',') ? '.' : ',');
            (feet, maybeThousands) = isDecimal ? (feet, maybeThousands + 1) : (Math.Round(feet * 1000), maybeThousands);
        }
        feet *= unit.InFeet;
        cellsStateUnit |= word.Length > 0;
        return true;
    }
}
