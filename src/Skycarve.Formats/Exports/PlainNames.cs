namespace Skycarve.Formats.Exports;

/// <summary>Makes names into single words, all different in any letter case, for formats that have no quoting.</summary>
/// <param name="reserved">The characters that mean something in the format. Like blanks, they become underscores.</param>
internal sealed class PlainNames(string reserved)
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string Take(string name)
    {
        var word = string.Concat(name.Select(letter => char.IsWhiteSpace(letter) || char.IsControl(letter) || reserved.Contains(letter) ? '_' : letter)).PadRight(1, '_');
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? word : $"{word}_{number}").First(taken.Add);
    }
}
