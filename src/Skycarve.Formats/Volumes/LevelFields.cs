using Skycarve.Airspace;
using Skycarve.Formats.Tables;

namespace Skycarve.Formats.Volumes;

/// <summary>Reads each record's floor and ceiling, and says what it had to assume.</summary>
internal sealed class LevelFields(FieldNames fields, AirspaceReadOptions options)
{
    public List<(double Lower, double Upper)> Read(List<OutlineRecord> records, Action<List<OutlineRecord>, string> warn)
    {
        if (options.LevelUnit is { } unit && !Level.Units.Contains(unit, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"--level-unit \"{unit}\" is not a unit of level. Give fl, ft or m.");
        }
        var found = records.Select(record => (Record: record, Lower: fields.Lower(record), Upper: fields.Upper(record))).ToList();
        var open = found.Where(entry => entry.Lower is null || entry.Upper is null).ToList();

        // An outline with no levels at all is what --levels is for.
        if (open.Count > 0 && (options.Levels is null || found.Any(entry => entry.Lower is not null || entry.Upper is not null)))
        {
            warn(
                [.. open.Select(entry => entry.Record)],
                $"no floor or no ceiling among the fields ({FieldNames.List(open[0].Record)}), so taken as GND or UNL. Give --levels, or --airspace-fields lower=FIELD,upper=FIELD");
        }
        warn(
            [.. found.Where(entry => Level.IsAboveGround(entry.Lower?.Value ?? "") || Level.IsAboveGround(entry.Upper?.Value ?? "")).Select(entry => entry.Record)],
            "a height above the ground was taken as above sea level");

        return [.. found.Select(entry =>
        {
            var (lower, upper) = (Parse(entry.Record, entry.Lower) ?? 0, Parse(entry.Record, entry.Upper) ?? Volume.NoCeiling);
            return lower < upper
                ? (lower, upper)
                : throw new InputException($"{entry.Record.Place}: the floor, {Level.Format(lower)}, is not below the ceiling, {Level.Format(upper)}. Correct the levels.");
        })];
    }

    private double? Parse(OutlineRecord record, Field? field)
    {
        if (field is null)
        {
            return null;
        }
        var remedy = Level.LacksUnit(field.Value)
            ? "is too high for a flight level. Say whether it is feet or metres with --level-unit ft or --level-unit m"
            : "is not a level. Write it like 245, FL245, 24500 ft, 7500 m, GND or UNL";
        return Level.Parse(field.Value, options.LevelUnit ?? FieldNames.UnitOf(record, field))
            ?? throw new InputException($"{record.Place}: {field.Name} {Table.Quote(field.Value)} {remedy}.");
    }
}
