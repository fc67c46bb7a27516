using System.IO.Enumeration;
using Skycarve.Formats.Tables;

namespace Skycarve.Formats.Volumes;

/// <summary>Picks records out of a large airspace file by name, code or any other field.</summary>
internal static class Picker
{
    /// <exception cref="InputException">A pattern matches nothing, which would otherwise leave a silent gap.</exception>
    public static List<OutlineRecord> Pick(IReadOnlyList<OutlineRecord> records, IReadOnlyList<string> patterns, FieldNames fields, string file)
    {
        if (patterns.Count == 0)
        {
            return [.. records];
        }
        var picked = new HashSet<OutlineRecord>(ReferenceEqualityComparer.Instance);
        foreach (var pattern in patterns)
        {
            // A comma separates patterns unless a name holds it.
            string[] parts = Matching(pattern).Any() ? [pattern] : pattern.Split(',', StringSplitOptions.TrimEntries);
            foreach (var part in parts)
            {
                picked.UnionWith(Matching(part).ToList() is { Count: > 0 } found ? found : throw NothingMatches(part));
            }
        }
        return [.. records.Where(picked.Contains)];

        IEnumerable<OutlineRecord> Matching(string pattern)
        {
            var (key, wanted) = pattern.Split('=', 2) is [var left, var right] ? (Table.Key(left), right) : (null, "");
            return records.Where(record => Labels(record).Any(label => Fits(pattern, label))
                || record.Fields.Any(field => field.Key == key && Fits(wanted, field.Value)));
        }

        IEnumerable<string> Labels(OutlineRecord record) =>
            record.Fields.Where(FieldNames.Identifies).Prepend(fields.Name(record)).OfType<Field>().Select(field => field.Value);

        InputException NothingMatches(string pattern)
        {
            var nearest = records.SelectMany(Labels).Distinct()
                .OrderByDescending(label => label.ToUpperInvariant().AsSpan().CommonPrefixLength(pattern.Trim('*').ToUpperInvariant()))
                .Take(8);
            return new($"{file}: nothing is called \"{pattern}\". Its names include: {string.Join(", ", nearest)}. Use * as a wildcard, or FIELD=PATTERN.");
        }
    }

    private static bool Fits(string pattern, string value) => FileSystemName.MatchesSimpleExpression(pattern.Trim(), value.Trim());
}
