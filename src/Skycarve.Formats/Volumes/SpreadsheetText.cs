namespace Skycarve.Formats.Volumes;

/// <summary>A spreadsheet runs a cell that starts like a formula, even a quoted one. A leading apostrophe keeps it text.</summary>
internal static class SpreadsheetText
{
    public static string Guard(string text) => LooksLikeFormula(text) ? "'" + text : text;

    public static string Unguard(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    private static bool LooksLikeFormula(string text) => text.TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];
}
