using System.Text;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Volumes;

/// <summary>A few short names are too little to tell code pages apart for certain, and these names end up on the map.</summary>
internal static class GuessedCodePage
{
    public static IEnumerable<string> Warning(InputFile file) =>
        file.IsWorkbook || Ascii.IsValid(file.Head) || file.Encoding.WebName.StartsWith("utf", StringComparison.Ordinal)
            ? []
            : [$"{file.Name} is not in Unicode, and was read as {file.Encoding.WebName}. If its names look wrong, save it as UTF-8."];
}
