using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Formats.Volumes;

/// <summary>The steps that all formats share: pick records, find their names and levels, and make valid volumes of them.</summary>
internal sealed class VolumeBuilder(string file, AirspaceReadOptions options, List<string> warnings)
{
    private const int MostWarnings = 50;

    private readonly FieldNames fields = new(options.Fields);
    private readonly (double Lower, double Upper) band = Level.ParseBand(options.Levels ?? "GND-UNL");

    public AirspaceData Build(string format, IReadOnlyList<OutlineRecord> all)
    {
        var records = all.Where(record => record.Polygons.Count > 0).ToList();
        if (records.Count == 0)
        {
            throw new InputException($"{file} is {format}, but holds no polygon. Airspace must be drawn as areas, not as points or lines.");
        }
        Warn([.. all.Where(record => record.Polygons.Count == 0)], "no polygon, so left out");
        fields.RequireGiven(records, file);
        records = Picker.Pick(records, options.Pick, fields, file);

        var blocks = Name(records).Zip(new LevelFields(fields, options).Read(records, Warn), records)
            .Select(block => (Name: block.First, Lower: Math.Max(block.Second.Lower, band.Lower), Upper: Math.Min(block.Second.Upper, band.Upper), Record: block.Third))
            .Where(block => block.Lower < block.Upper)
            .ToList();
        RequireAtMost(blocks.DistinctBy(block => block.Name).Count(), AirspaceLimits.Sectors, "sectors");
        RequireAtMost(blocks.Sum(block => block.Record.Polygons.Count), AirspaceLimits.Volumes, "volumes");

        var volumes = new List<Volume>();
        // A cut applies to what its sector has so far. One that comes before any of it is meant for the whole.
        var early = blocks.GroupBy(block => block.Name).SelectMany(sector => sector.TakeWhile(block => block.Record.Subtracts)).ToHashSet();
        foreach (var (name, lower, upper, record) in blocks.OrderBy(early.Contains))
        {
            foreach (var outline in record.Polygons.SelectMany(rings => Outlines.Build(rings, options.SwapAxes, $"{record.Place} ({name})", warnings)))
            {
                var volume = new Volume(name, outline, lower, upper);
                if (record.Subtracts)
                {
                    volumes = [.. volumes.SelectMany(other => Subtract(other, volume))];
                }
                else
                {
                    volumes.Add(volume);
                }
            }
        }
        if (volumes.Count == 0)
        {
            throw new InputException($"{file}: no airspace is left between {Level.Format(band.Lower)} and {Level.Format(band.Upper)}. Check --levels and what was picked.");
        }
        return new(
            format,
            Antimeridian.Join(volumes, options.NearLongitude),
            warnings.Count <= MostWarnings ? warnings : [.. warnings.Take(MostWarnings), $"{file}: {warnings.Count - MostWarnings} more outlines were repaired."]);
    }

    private static IEnumerable<Volume> Subtract(Volume volume, Volume cut)
    {
        var (lower, upper) = (Math.Max(volume.MinLevel, cut.MinLevel), Math.Min(volume.MaxLevel, cut.MaxLevel));
        if (volume.Name != cut.Name || lower >= upper || volume.Outline.Intersection(cut.Outline).Area == 0)
        {
            return [volume];
        }
        IEnumerable<Volume> parts =
        [
            volume with { MaxLevel = lower },
            .. Shapes.Polygons(volume.Outline.Difference(cut.Outline)).Select(rest => new Volume(volume.Name, rest, lower, upper)),
            volume with { MinLevel = upper },
        ];
        return parts.Where(part => part.MinLevel < part.MaxLevel);
    }

    private List<string> Name(List<OutlineRecord> records)
    {
        var given = records.Select(record => fields.Name(record)?.Value.Trim()).ToList();
        if (records.Count > 1 && records.Where((_, i) => given[i] is null).ToList() is [var first, ..] nameless)
        {
            Warn(nameless, $"no name among the fields ({FieldNames.List(first)}), so numbered. --airspace-fields name=FIELD chooses one");
        }
        return [.. given.Select((name, i) => name ?? $"#{i + 1}")];
    }

    private void Warn(List<OutlineRecord> records, string what)
    {
        if (records.Count > 0)
        {
            warnings.Add($"{records[0].Place}{(records.Count > 1 ? $" and {records.Count - 1} more" : "")}: {what}.");
        }
    }

    private void RequireAtMost(int count, int limit, string what)
    {
        if (count > limit)
        {
            throw new InputException($"{file} has {count} {what}, and the limit is {limit}. Narrow it with --pick-sectors, --pick-region or --levels.");
        }
    }
}
