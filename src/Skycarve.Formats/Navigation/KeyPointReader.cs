using Skycarve.Airspace;
using Skycarve.Formats.Tables;
using Skycarve.Formats.Text;
using Skycarve.Formats.Volumes;

namespace Skycarve.Formats.Navigation;

/// <summary>Reads key points and airports.</summary>
public static class KeyPointReader
{
    // Codes come before "name": a list of airports has both, and flight plans use the code.
    private static readonly string[] Names =
    [
        "icao", "icaocode", "ident", "identifier", "designator", "code", "fix", "waypoint", "wpt", "name", "point", "keypoint", "airport", "id", "名称",
    ];

    /// <summary>Reads a CSV file or workbook with a name, a latitude and a longitude in each row, as decimals or as degrees, minutes and seconds.</summary>
    /// <param name="path">A file, an archive, a folder or a glob.</param>
    /// <returns>At least one point, in the file's order. A point with no name is called after its line.</returns>
    /// <exception cref="InputException">The file is missing, has no such columns, or has a row without a position.</exception>
    public static IReadOnlyList<KeyPoint> Read(string path) => Read(path, []);

    /// <summary>The same, noting in <paramref name="warnings"/> what was guessed or passed over.</summary>
    internal static IReadOnlyList<KeyPoint> Read(string path, List<string> warnings)
    {
        var points = new List<KeyPoint>();
        foreach (var file in InputFile.Open(path))
        {
            using var table = Table.Open(file, PositionColumns.AreAmong)
                ?? throw new InputException($"{file.Name} has no latitude and longitude columns. Start it with a header such as: name,latitude,longitude");
            var position = new PositionColumns(table);
            int[] names = [.. Names.Select(name => table.Find(name)).Where(column => column >= 0)];
            while (table.Read())
            {
                points.Add(new(names.Select(column => table[column].ToString()).FirstOrDefault(name => name.Length > 0) ?? $"#{table.Line}", position.Read()));
            }
            warnings.AddRange([.. table.Warnings, .. GuessedCodePage.Warning(file)]);
        }
        return points.Count > 0 ? points : throw new InputException($"{path} has a header but no points. Add a row for each.");
    }
}
