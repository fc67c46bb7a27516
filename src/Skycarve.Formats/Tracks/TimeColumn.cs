using Skycarve.Formats.Tables;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Tracks;

/// <summary>A table's times, in one column or with the date in a second.</summary>
internal sealed class TimeColumn
{
    private readonly Table table;
    private readonly Reading reading;
    private readonly TimeParser parser;
    private readonly TimeZoneInfo? zone;
    private readonly int column, dateColumn;
    private readonly bool needsZone;

    public TimeColumn(Table table, TableLayout layout, Reading reading)
    {
        (this.table, this.reading, column, dateColumn) = (table, reading, layout[Role.Time], layout[Role.Date]);
        var name = table.Header[column];
        var offset = name.Split('(', ')', '[', ']', '（', '）').Select(TimeZones.Offset).FirstOrDefault(seconds => seconds is not null);
        zone = reading.StatedZone ?? (offset is null or 0 ? null : TimeZones.Fixed(offset.Value));
        // A remark such as (local) or (CST) shows that the times are not UTC, but not what they are.
        needsZone = zone is null && offset is null && (name.Contains("local", StringComparison.OrdinalIgnoreCase)
            || name.Split('(', ')', '[', ']').Skip(1).Any(remark => remark is [_, .., 'T'] && remark.Length <= 4 && remark.All(char.IsAsciiLetterUpper)));
        parser = new(layout.IsEurocontrol && reading.Options.DateOrder is null ? new("dmy") : reading.Dates, zone);
    }

    /// <summary>How the times were understood.</summary>
    public string Description => parser.SawNoZone ? $"times with no zone taken as {zone?.Id ?? "UTC"}" : "times in UTC or with their zone";

    /// <summary>The error for a time that could not be read.</summary>
    public InputException Error => table.Error(column, parser.Problem);

    public bool IsMissing => Numbers.IsMissing(table[column]);

    public bool TryRead(out double seconds)
    {
        var text = table[column];
        var isRead = dateColumn >= 0 && IsClockOnly(text) ? TryReadWithDate(text, out seconds) : TryParse(text, out seconds);
        if (needsZone && parser.SawNoZone)
        {
            throw table.Error(column, "the column's name says that the times are not UTC. Give their zone with --time-zone, such as +08:00 or Europe/Paris.");
        }
        if (reading.Dates.Guesses > 0)
        {
            reading.DateDoubt ??= table.Error(dateColumn >= 0 && IsClockOnly(text) ? dateColumn : column,
                "either the day or the month could come first, and no other date settles it. Give --date-order dmy or --date-order mdy.");
        }
        return isRead;
    }

    public bool TryParse(ReadOnlySpan<char> text, out double seconds) =>
        Numbers.TryParsePlain(text, out var number) ? parser.TryParse(number, out seconds) : parser.TryParse(text, out seconds);

    private static bool IsClockOnly(ReadOnlySpan<char> text) => text is [_, ':', ..] or [_, _, ':', ..] || (text.Length is 4 or 6 && !text.ContainsAnyExceptInRange('0', '9'));

    private bool TryReadWithDate(ReadOnlySpan<char> clock, out double seconds)
    {
        // A workbook gives a date with midnight after it.
        var date = table[dateColumn];
        date = date.IndexOf("00:00:00") is > 0 and var midnight ? date[..(midnight - 1)] : date;
        return parser.TryParse(clock.Contains(':') ? $"{date} {clock}" : $"{date} {clock[..2]}:{clock[2..4]}:{(clock.Length == 6 ? clock[4..] : "00")}", out seconds);
    }
}
