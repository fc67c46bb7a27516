using System.Runtime.InteropServices;
using System.Text.Json;

namespace Skycarve.Formats.Tables;

/// <summary>The layouts of pandas that must be held whole: by columns, by index, split, and records under a key.</summary>
internal sealed class JsonDocumentTable : RowTable
{
    private readonly IEnumerator<IEnumerable<(int Column, JsonElement Value)>> rows;

    private JsonDocumentTable(string name, List<string> header, IEnumerable<IEnumerable<(int, JsonElement)>> rows) : base(name) =>
        (Header, this.rows) = (header, rows.GetEnumerator());

    public override string Container => "JSON";

    public static JsonDocumentTable? Find(string name, JsonElement root, Func<IReadOnlyList<string>, bool> isHeader) =>
        root.ValueKind == JsonValueKind.Object ? Layouts(name, root).FirstOrDefault(table => isHeader(table.Header)) : null;

    public override void Dispose() => rows.Dispose();

    protected override bool ReadRow()
    {
        if (!rows.MoveNext())
        {
            return false;
        }
        foreach (var (column, value) in rows.Current.Where(cell => cell.Column >= 0 && cell.Column < Header.Count && IsSelected(cell.Column)))
        {
            if (value.ValueKind == JsonValueKind.String)
            {
                Set(column, value.GetString());
            }
            else if (value.ValueKind != JsonValueKind.Null)
            {
                Set(column, JsonMarshal.GetRawUtf8Value(value));
            }
        }
        return true;
    }

    private static IEnumerable<JsonDocumentTable> Layouts(string name, JsonElement root)
    {
        if (root.TryGetProperty("columns", out var names) && root.TryGetProperty("data", out var data))
        {
            yield return new(name, [.. Members(names).Select(cell => cell.Value.ToString())],
                Members(data).Select(row => Members(row.Value).Select((cell, column) => (column, cell.Value))));
        }
        var nested = Members(root).Where(member => member.Value.ValueKind is JsonValueKind.Object or JsonValueKind.Array).ToList();
        var first = nested.Take(1000).ToList();
        // Cells are matched by their row's key, since a column may leave rows out.
        yield return new(name, [.. first.Select(column => column.Key)], ByColumns(first));
        foreach (var records in first.Select(member => member.Value).Prepend(root))
        {
            var objects = Members(records).Select(record => record.Value).Where(record => record.ValueKind == JsonValueKind.Object);
            var header = objects.Take(100).SelectMany(record => Members(record).Take(1000)).Select(cell => cell.Key).Distinct().ToList();
            yield return new(name, header, objects.Select(record => Members(record).Select(cell => (header.IndexOf(cell.Key), cell.Value))));
        }
    }

    private static IEnumerable<IEnumerable<(int, JsonElement)>> ByColumns(List<(string Key, JsonElement Value)> columns) =>
        columns.SelectMany((column, index) => Members(column.Value).Select(cell => (Row: cell.Key, Cell: (index, cell.Value))))
            .GroupBy(cell => cell.Row, cell => cell.Cell);

    private static IEnumerable<(string Key, JsonElement Value)> Members(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().Select(property => (property.Name, property.Value)),
        JsonValueKind.Array => element.EnumerateArray().Select((value, index) => ($"{index}", value)),
        _ => [],
    };
}
