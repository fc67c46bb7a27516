using System.Text.Json;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Tables;

/// <summary>What the readers of JSON traffic share.</summary>
internal static class JsonText
{
    /// <summary>Whether a text begins like JSON. A title above a table may begin with a bracket too.</summary>
    public static bool Begins(ReadOnlySpan<char> head) =>
        Start(head) is ['{' or '[', .. var rest] && Start(rest) is [] or ['"' or '{' or '[' or ']' or '}', ..];

    /// <summary>The text after any blanks and comment lines.</summary>
    public static ReadOnlySpan<char> Start(ReadOnlySpan<char> text)
    {
        while ((text = text.TrimStart()) is ['/', '/', ..] && text.IndexOf('\n') is > 0 and var end)
        {
            text = text[end..];
        }
        return text;
    }

    /// <summary>Python writes a missing number as NaN, which is not JSON. This overwrites each with an empty string.</summary>
    /// <param name="json">Begins outside a string.</param>
    public static Span<byte> BlankNaNs(Span<byte> json)
    {
        var (isQuoted, last) = (false, json.LastIndexOf("NaN"u8));
        for (var i = 0; i <= last; i++)
        {
            isQuoted ^= json[i] == '"';
            if (isQuoted)
            {
                i += json[i] == '\\' ? 1 : 0;
            }
            else if (json[i..].StartsWith("NaN"u8))
            {
                " \"\""u8.CopyTo(json[i..]);
            }
        }
        return json;
    }

    /// <summary>Parses a whole file and hands its root to <paramref name="read"/>.</summary>
    public static T ReadWhole<T>(InputFile file, Func<JsonElement, T> read)
    {
        try
        {
            var utf8 = InputFile.ReadAll(file.OpenUtf8(), file.Name);
            BlankNaNs(utf8);
            using var document = JsonDocument.Parse(utf8, new() { MaxDepth = Limits.JsonDepth, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            return read(document.RootElement);
        }
        catch (Exception error) when (IsFault(error))
        {
            throw Invalid(file.Name, error);
        }
    }

    /// <summary>The second type is thrown for a string that is not valid Unicode.</summary>
    public static bool IsFault(Exception error) => error is JsonException or InvalidOperationException;

    public static InputException Invalid(string name, Exception error) => new(
        $"{name}{(error is JsonException { LineNumber: { } line } at ? $", line {line + 1}, byte {at.BytePositionInLine + 1}" : "")}: "
        + $"the JSON cannot be read. {error.Message.Split(" LineNumber:")[0]}", error);
}
