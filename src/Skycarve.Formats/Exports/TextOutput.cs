using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace Skycarve.Formats.Exports;

/// <summary>Writes text that is the same on every system and in every locale. Streams stay open.</summary>
internal static class TextOutput
{
    public static void Lines(Stream stream, IEnumerable<FormattableString> lines)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (var line in lines)
        {
            writer.WriteLine(FormattableString.Invariant(line));
        }
    }

    /// <summary>Strings are kept from running as formulas, and fractions are rounded to six decimals.</summary>
    public static void Csv(Stream stream, string[] header, IEnumerable<object?[]> rows)
    {
        using var text = new StringWriter { NewLine = "\n" };
        using (var writer = Sep.New(',').Writer(options => options with { Escape = true }).To(text, leaveOpen: true))
        {
            writer.Header.Add(header);
            foreach (var cells in rows)
            {
                using var row = writer.NewRow();
                row[header].Set([.. cells.Select(Cell)]);
            }
        }

        // Excel reads a file in the local code page unless it is marked, while many scripts stumble on the mark.
        var content = text.ToString();
        stream.Write(Ascii.IsValid(content) ? [] : Encoding.UTF8.Preamble);
        stream.Write(Encoding.UTF8.GetBytes(content));
    }

    private static string Cell(object? value) => value switch
    {
        string text => Volumes.SpreadsheetText.Guard(text),
        double number => number.ToString("0.######", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.UtcDateTime.ToString("s", CultureInfo.InvariantCulture) + "Z",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
