using NetTopologySuite.Geometries;
using Skycarve.Airspace;

namespace Skycarve.Formats.Exports;

/// <summary>Sectors as NEST blocks (<c>.are</c>) and the list that joins them (<c>.sls</c>).</summary>
internal sealed class NestExport
{
    private readonly List<(string Sector, string Name, Volume Volume, Coordinate[] Ring)> blocks = [];

    public NestExport(Sectorization sectors)
    {
        var names = new PlainNames(":#");
        foreach (var volumes in sectors.Volumes.GroupBy(volume => volume.Name))
        {
            // Blocks are called sector:number, so that the .are file alone also says which belong together.
            var sector = names.Take(volumes.Key);
            blocks.AddRange(volumes.SelectMany(volume => PlainRings.Of(volume.Outline), (volume, ring) => (volume, ring))
                .Select((block, i) => (sector, $"{sector}:{i + 1}", block.volume, block.ring)));
        }
    }

    public void WriteBlocks(Stream stream) => TextOutput.Lines(stream, blocks.SelectMany(block =>
    {
        var label = Geography.Shapes.Factory.CreatePolygon(block.Ring).InteriorPoint;
        return block.Ring.Select(corner => (FormattableString)$"{60 * corner.Y:0.######} {60 * corner.X:0.######}")
            .Prepend<FormattableString>($"{block.Ring.Length} {60 * label.Y:0} {60 * label.X:0} 0 {block.Volume.MinLevel} {block.Volume.MaxLevel} 0 0 0 0 0 0 0 0 {block.Name}");
    }));

    public void WriteSectors(Stream stream) =>
        TextOutput.Lines(stream, blocks.Select(block => (FormattableString)$"{block.Sector} + {block.Name} {block.Volume.MinLevel} {block.Volume.MaxLevel}"));
}
