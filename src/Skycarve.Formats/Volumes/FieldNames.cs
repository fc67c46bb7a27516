using Skycarve.Formats.Tables;

namespace Skycarve.Formats.Volumes;

/// <summary>Finds a volume's name and levels among its fields, under their usual spellings or those that the user gives.</summary>
internal sealed class FieldNames
{
    // Each list is in order of preference. The ten-letter forms are what a Shapefile leaves of longer names.
    private static readonly string[] Names =
    [
        "name", "sector", "sectorname", "sectorid", "sectornam", "designator", "avairspaceid", "avairspac", "airspaceid", "ident",
        "identifier", "code", "codeid", "airspace", "airspacename", "avname", "txtname", "label", "title", "nom", "名称", "扇区", "fir", "icao", "id",
    ];

    private static readonly string[] Owners = ["unit", "acc", "centre", "center", "uir", "icaocode"];

    private static readonly string[] Lowers = Spellings(
        ["min", "minimum", "lower", "low", "bottom", "floor", "base", "from"], ["minflight", "distverlower", "valdistverlower", "下限"]);

    private static readonly string[] Uppers = Spellings(
        ["max", "maximum", "upper", "high", "top", "ceiling", "to"], ["maxflight", "distverupper", "valdistverupper", "上限"]);

    private readonly Dictionary<string, string> given = [];

    public FieldNames(string? choice)
    {
        foreach (var part in (choice ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var pair = part.Split('=', 2, StringSplitOptions.TrimEntries);
            if (pair is not [var role, { Length: > 0 } field] || Table.Key(role) is not ("name" or "lower" or "upper"))
            {
                throw new InputException($"--airspace-fields: \"{part}\" is not understood. Write name=FIELD,lower=FIELD,upper=FIELD, or any of the three.");
            }
            given[Table.Key(role)] = field;
        }
    }

    /// <summary>Whether a field says what an airspace is called or whose it is, so that users may pick by it.</summary>
    public static bool Identifies(Field field) => Names.Contains(field.Key) || Owners.Contains(field.Key);

    public Field? Name(OutlineRecord record) => Find(record, "name", Names);

    public Field? Lower(OutlineRecord record) => Find(record, "lower", Lowers);

    public Field? Upper(OutlineRecord record) => Find(record, "upper", Uppers);

    /// <summary>The unit that a level's field name states, or that a field beside it holds.</summary>
    public static string? UnitOf(OutlineRecord record, Field level)
    {
        var side = Lowers.Contains(level.Key) ? "lower" : "upper";
        string[] beside = [level.Key + "unit", level.Key + "uom", side + "unit", side + "uom", "uomdistver" + side, "distver" + side + "uom"];
        return record.Fields.FirstOrDefault(field => field.Value.Length > 0 && beside.Contains(field.Key))?.Value
            ?? Level.Units.FirstOrDefault(unit => level.Key.EndsWith(unit, StringComparison.Ordinal) && IsLevel(level.Key[..^unit.Length]));
    }

    /// <exception cref="InputException">The user named a field that no record has.</exception>
    public void RequireGiven(IReadOnlyList<OutlineRecord> records, string file)
    {
        foreach (var field in given.Values.Where(field => !records.Any(record => record.Fields.Any(other => other.Key == Table.Key(field)))))
        {
            throw new InputException($"{file}: --airspace-fields names \"{field}\", but the fields are: {List(records[0])}.");
        }
    }

    public static string List(OutlineRecord record) =>
        record.Fields.Count == 0 ? "none" : string.Join(", ", record.Fields.Take(20).Select(field => field.Name));

    private static bool IsLevel(string key) => Lowers.Contains(key) || Uppers.Contains(key);

    private Field? Find(OutlineRecord record, string role, string[] usual)
    {
        var keys = given.TryGetValue(role, out var chosen) ? [Table.Key(chosen)] : usual;
        return record.Fields.Where(field => !string.IsNullOrWhiteSpace(field.Value) && keys.Contains(field.Key)).MinBy(field => Array.IndexOf(keys, field.Key));
    }

    private static string[] Spellings(string[] sides, string[] others)
    {
        string[] nouns = ["fl", "flightlevel", "level", "lvl", "limit", "lim", "alt", "altitude", "height"];
        string[] plain =
        [
            .. nouns.SelectMany(noun => sides.SelectMany(side => new[] { side + noun, noun + side })),
            .. others,
            .. sides.Except(["from", "to"]),
        ];
        return [.. plain, .. plain.SelectMany(key => Level.Units.Select(unit => key + unit))];
    }
}
