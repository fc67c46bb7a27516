using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Skycarve.Airspace;
using Skycarve.Formats.Exports;
using Skycarve.Geography;
using Skycarve.Graph;
using Skycarve.Workload;

namespace Skycarve.Benchmarks.Design;

/// <summary>gpmetis on the weighted graph, with the cells' borders as the sectors' borders.</summary>
internal static class Metis
{
    /// <summary>The time includes building the graph. Null where gpmetis is not installed.</summary>
    public static (Score Score, double Seconds)? Design(Scenario scenario, int count, int seed)
    {
        using var scratch = new ScratchFolder();
        var (clock, file) = (Stopwatch.StartNew(), scratch.At("graph"));
        var graph = WeightedGraph.Build(scenario, count);
        using (var stream = File.Create(file))
        {
            GraphExport.WriteMetis(stream, graph);
        }
        try
        {
            var run = ProcessRun.Of("gpmetis", ["-contig", "-ufactor=100", "-ncuts=50", $"-seed={seed}", file, $"{count}"]);
            if (!File.Exists($"{file}.part.{count}"))
            {
                throw new InputException($"gpmetis wrote no partition: {run.Output}{run.Errors}");
            }
        }
        catch (Win32Exception)
        {
            return null;
        }
        var labels = File.ReadLines($"{file}.part.{count}").Select(line => int.Parse(line, CultureInfo.InvariantCulture));
        var sectors = new Sectorization(
            from cell in graph.Cells.Zip(labels)
            group cell.First by cell.Second into sector
            from volume in scenario.Region.Volumes
            from outline in Shapes.Polygons(Shapes.Union(sector).Intersection(volume.Outline))
            select volume with { Name = $"S{sector.Key}", Outline = outline });
        var seconds = clock.Elapsed.TotalSeconds;
        return (Evaluator.Evaluate(scenario, sectors), seconds);
    }
}
