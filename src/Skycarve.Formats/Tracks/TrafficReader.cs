using System.Text.Json;
using Skycarve.Formats.Tables;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Tracks;

/// <summary>Reads recorded tracks and flight plans in any known format, which it tells from the content.</summary>
public static class TrafficReader
{
    /// <summary>Reads a file, a folder or a glob, plain or in gzip, zip, 7z or tar.</summary>
    /// <exception cref="InputException">A file is missing, unreadable or ambiguous.</exception>
    public static TrafficData Read(string path) => Read([path], null);

    /// <inheritdoc cref="Read(string)"/>
    public static TrafficData Read(string path, TrafficReadOptions? options) => Read([path], options);

    /// <summary>Reads files, folders and globs as one body of traffic, so a flight may run on from one file into another.</summary>
    /// <exception cref="InputException">A file is missing, unreadable or ambiguous.</exception>
    public static TrafficData Read(IEnumerable<string> paths) => Read(paths, null);

    /// <inheritdoc cref="Read(IEnumerable{string})"/>
    public static TrafficData Read(IEnumerable<string> paths, TrafficReadOptions? options)
    {
        List<string> given = [.. paths];
        return TryRead(given, options ?? new(), out var refusal) ?? throw new InputException(refusal.Message);
    }

    /// <summary>Null, with the reason, if a file is of another kind than traffic. Faults within traffic files still throw.</summary>
    internal static TrafficData? TryRead(IReadOnlyList<string> paths, TrafficReadOptions options, out Refusal refusal)
    {
        using var reading = new Reading(options);
        var passedOver = new List<string>();
        refusal = new("No traffic file was found. Give one with --traffic.");
        foreach (var file in InputFile.Open(paths, options.Encoding is null ? null : TextEncodings.Named(options.Encoding)))
        {
            var columns = new TrafficColumns(options.Columns);
            if (ReadFile(file, columns, reading) is { } summary)
            {
                reading.Files.Add(summary);
                if (file.GuessedCodePage is { } guess)
                {
                    reading.Warn($"Text that is not UTF-8 was read as {guess}. If names look wrong, give --encoding.");
                }
                continue;
            }
            refusal = new(columns.WhyNot(file), columns.LooksLikeTraffic);
            if (!file.IsOneOfMany)
            {
                return null;
            }
            passedOver.Add(file.Name);
        }
        if (reading.Files.Count == 0)
        {
            return null;
        }
        if (reading.DateDoubt is { } doubt && reading.Dates.Proved != "dmy")
        {
            // The first dates were taken day first, and either a later one disproved that or none told.
            return reading.Dates.Proved is { } order ? TryRead(paths, options with { DateOrder = order }, out refusal) : throw doubt;
        }
        if (passedOver.Count > 0)
        {
            reading.Warn($"Passed over {passedOver.Count} file(s) that hold no traffic in a known format: {string.Join(", ", passedOver.Take(5))}{(passedOver.Count > 5 ? ", …" : ".")}");
        }
        return reading.Finish();
    }

    private static TrafficFileSummary? ReadFile(InputFile file, TrafficColumns columns, Reading reading)
    {
        if (ParquetTable.Recognises(file))
        {
            using var parquet = ParquetTable.Open(file);
            return columns.Fit(parquet.Header) ? ReadTable(parquet, columns, reading) : null;
        }
        if (So6Reader.Recognises(file))
        {
            return new So6Reader(file, reading).Read();
        }
        if (!JsonText.Begins(file.HeadText))
        {
            return ReadTable(Table.Open(file, columns.Fit), columns, reading);
        }
        return ReadTable(JsonRecordTable.Find(file, columns.Fit), columns, reading)
            ?? (columns.LooksLikeTraffic ? null : JsonText.ReadWhole(file, root => ReadDocument(file.Name, root, columns, reading)));
    }

    private static TrafficFileSummary? ReadDocument(string name, JsonElement root, TrafficColumns columns, Reading reading) =>
        ReadsbReader.Recognises(root) ? ReadsbReader.Read(name, root, reading) : ReadTable(JsonDocumentTable.Find(name, root, columns.Fit), columns, reading);

    private static TrafficFileSummary? ReadTable(Table? table, TrafficColumns columns, Reading reading)
    {
        if (table is null)
        {
            return null;
        }
        using (table)
        {
            var layout = columns.Of(table.Header);
            var ragged = 0;
            table.Select(layout.Used);
            table.OnRaggedRow = error =>
            {
                reading.Reject(error);
                ragged++;
            };
            var summary = layout.IsPlans ? new FlightPlanReader(table, layout, reading).Read() : PositionReader.Read(table, layout, reading);
            table.Warnings.ForEach(reading.Warn);
            return summary with { Rows = summary.Rows + ragged };
        }
    }
}
