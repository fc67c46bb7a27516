using System.Globalization;
using ExcelDataReader;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Tables;

/// <summary>An Excel workbook: the first sheet with a fitting header, and every later sheet with the same header.</summary>
internal sealed class SheetTable(string name, IExcelDataReader reader, Func<IReadOnlyList<string>, bool> isHeader) : Table(name)
{
    private string[] cells = [];
    private long line;

    public override string Container => "Excel";

    public override long Line => line;

    public override string Place => $"{Name}, sheet {Quote(reader.Name)}, row {Line}";

    public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)cells.Length ? cells[column] : default;

    public static SheetTable? Find(InputFile file, Func<IReadOnlyList<string>, bool> isHeader)
    {
        TextEncodings.RegisterCodePages();
        var reader = Damage.Guard(file.Name, () => ExcelReaderFactory.CreateReader(file.OpenSeekable(), new() { LeaveOpen = true }));
        var table = new SheetTable(file.Name, reader, isHeader);
        do
        {
            if (table.FindHeader())
            {
                table.Header = table.cells;
                return table;
            }
        }
        while (table.NextSheet());
        table.Dispose();
        return null;
    }

    public override bool Read()
    {
        do
        {
            while (NextRow())
            {
                if (cells.Any(cell => cell.Length > 0))
                {
                    return true;
                }
            }
        }
        while (NextSheetWithSameHeader());
        return false;
    }

    public override void Dispose() => reader.Dispose();

    private static string TextOf(object? cell) => cell switch
    {
        // Excel holds a time of day as a moment on its day zero, and holds all times as inexact fractions of a day.
        DateTime { Year: < 1900 } time => time.AddTicks(5000).ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTime time => time.AddTicks(5000).ToString("yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    private bool NextSheetWithSameHeader()
    {
        while (NextSheet())
        {
            if (!FindHeader())
            {
                continue;
            }
            if (cells.Select(Key).SequenceEqual(Header.Select(Key)))
            {
                return true;
            }
            Warnings.Add($"{Name}: sheet {Quote(reader.Name)} was not read, because its columns differ from those before it. Save it as a file of its own.");
        }
        return false;
    }

    private bool FindHeader()
    {
        while (line < Limits.RowsAboveHeader && NextRow())
        {
            if (isHeader(cells))
            {
                return true;
            }
        }
        return false;
    }

    private bool NextSheet()
    {
        line = 0;
        return Damage.Guard(Name, reader.NextResult);
    }

    private bool NextRow() => Damage.Guard(Name, () =>
    {
        if (!reader.Read())
        {
            return false;
        }
        line++;
        cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader.GetValue(column)))];
        return true;
    });
}
