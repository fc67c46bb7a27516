using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Volumes;

/// <summary>Gathers the files of a Shapefile, which an archive may hold in any order, and reads them together.</summary>
internal sealed class ShapefileOutlines
{
    public static readonly string[] Extensions = [".shp", ".shx", ".dbf", ".prj", ".cpg"];

    private const int HeaderBytes = 100;

    private readonly Dictionary<(string Stem, string Extension), byte[]> parts = [];

    private static ReadOnlySpan<byte> Signature => [0, 0, 0x27, 0x0A];

    public bool TryAdd(InputFile file)
    {
        var (stem, extension) = Companions.Split(file.Name);
        extension = extension != ".shx" && file.Head.StartsWith(Signature) ? ".shp" : extension == ".shp" ? "" : extension;
        if (Extensions.Contains(extension))
        {
            parts[(stem, extension)] = file.ReadAllBytes();
        }
        return Extensions.Contains(extension);
    }

    public IEnumerable<OutlineRecord> Read() => parts.Keys.Select(key => key.Stem).Distinct().SelectMany(Read);

    private List<OutlineRecord> Read(string stem)
    {
        var (shapes, table) = (Require(stem, ".shp", "outlines"), Require(stem, ".dbf", "names and levels"));
        if (Text(stem, ".prj").StartsWith("PROJ", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{stem}.prj says that the coordinates are projected. Convert them to degrees on WGS 84 (ogr2ogr -t_srs EPSG:4326).");
        }
        var records = new List<OutlineRecord>();
        try
        {
            var count = CountShapes(shapes);
            var options = new ShapefileReaderOptions { GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes, Encoding = EncodingOf(Text(stem, ".cpg"), table) };
            using var reader = Shapefile.OpenRead(new MemoryStream(shapes), new MemoryStream(table), options);
            if (reader.RecordCount != count)
            {
                throw new InvalidDataException($"It has {count} shapes but {reader.RecordCount} rows.");
            }
            foreach (var feature in reader)
            {
                records.Add(new(
                    $"{stem}.shp, shape {records.Count + 1}",
                    [.. feature.Attributes.GetNames().Select(name => new Field(name, Convert.ToString(feature.Attributes[name], CultureInfo.InvariantCulture) ?? ""))],
                    OutlineRecord.RingsOf(feature.Geometry)));
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library reports damage through many types of exception.
            throw new InputException($"{stem}.shp or its .dbf is damaged or cut short, at shape {records.Count + 1}. Export it again. {error.Message}", error);
        }
        return records;
    }

    // The library allocates what a record claims to need, so the claims are checked against the file first.
    private static int CountShapes(ReadOnlySpan<byte> shapes)
    {
        var count = 0;
        for (var rest = shapes[HeaderBytes..]; rest.Length >= 12; count++)
        {
            var length = 2L * BinaryPrimitives.ReadUInt32BigEndian(rest[4..]);
            var isPolygon = rest[8] % 10 == 5;
            if (length > rest.Length - 8
                || (isPolygon && 4L * BinaryPrimitives.ReadUInt32LittleEndian(rest[44..]) + 16L * BinaryPrimitives.ReadUInt32LittleEndian(rest[48..]) > length))
            {
                throw new InvalidDataException($"Shape {count + 1} is longer than the room that it has.");
            }
            rest = rest[(8 + (int)length)..];
        }
        return count;
    }

    // Null leaves it to the code page that the table's own header names.
    private static Encoding? EncodingOf(string declared, byte[] table) =>
        (int.TryParse(declared.Replace("ANSI", "", StringComparison.OrdinalIgnoreCase), CultureInfo.InvariantCulture, out var page)
            ? CodePagesEncodingProvider.Instance.GetEncoding(page)
            : CodePagesEncodingProvider.Instance.GetEncoding(declared))
        ?? (Utf8.IsValid(table.AsSpan(BinaryPrimitives.ReadUInt16LittleEndian(table.AsSpan(8)))) ? Encoding.UTF8 : table[29] == 0 ? Encoding.Latin1 : null);

    private string Text(string stem, string extension) => Encoding.UTF8.GetString(parts.GetValueOrDefault((stem, extension), [])).Trim().TrimStart('\uFEFF');

    private byte[] Require(string stem, string extension, string content) => parts.GetValueOrDefault((stem, extension))
        ?? throw new InputException($"{stem}{extension}, which holds the Shapefile's {content}, is missing or damaged. Keep the .shp and .dbf files together.");
}
