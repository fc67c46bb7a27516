namespace Skycarve.Benchmarks;

/// <summary>Tables, written a row at a time so that a long run shows its results as they come.</summary>
internal static class Markdown
{
    public static void Header(this TextWriter markdown, params string[] columns)
    {
        markdown.Row(columns);
        markdown.WriteLine(string.Concat(Enumerable.Repeat("|---", columns.Length)) + "|");
    }

    public static void Row(this TextWriter markdown, params object?[] cells) => markdown.WriteLine($"| {string.Join(" | ", cells)} |");
}
