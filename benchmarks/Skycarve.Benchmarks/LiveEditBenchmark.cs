using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Formats.Inputs;
using Skycarve.Geography;
using Skycarve.Workload;

namespace Skycarve.Benchmarks;

/// <summary>What the workbench pays for each step of a drag, against scoring afresh.</summary>
internal sealed class LiveEditBenchmark : IBenchmark
{
    private const int Steps = 12;
    private const double StepDegrees = 0.002;

    public string Name => "live-edit";

    public void Run(BenchmarkOptions options, TextWriter markdown)
    {
        markdown.WriteLine($"Each junction of the existing sectors is dragged in {Steps} steps. Times are ms a step, the median over junctions, with the files already read.\n");
        markdown.Header("Case", "Junctions", "Update", "Fresh evaluation", "Ratio", "Fresh, with passages and conflicts kept", "Ratio");
        foreach (var study in options.Cases("bordeaux-day").Where(study => study.CurrentFile is not null))
        {
            var spec = new InputSpec { Traffic = [study.TrafficFile], Region = study.RegionFile, Sectors = study.CurrentFile };
            var inputs = LoadedInputs.Load(spec, new(), study.Window.From, study.Window.To);
            var junctions = inputs.Current!.Volumes.SelectMany(volume => volume.Outline.Coordinates.Distinct()).CountBy(corner => corner)
                .Where(corner => corner.Value >= 3).Select(corner => corner.Key).ToList();

            // The first round only warms up the compiler.
            Drag(inputs.Scenario, inputs.Current, junctions);
            var times = Drag(inputs.Scenario, inputs.Current, junctions);
            var (update, fresh, kept) = (times.Select(time => time.Update).Median(), times.Select(time => time.Fresh).Median(), times.Select(time => time.Kept).Median());
            markdown.Row(study.Name, junctions.Count, $"{1000 * update:0.0}", $"{1000 * fresh:0.0}", $"{fresh / update:0.0}", $"{1000 * kept:0.0}", $"{kept / update:0.0}");
        }
    }

    private static List<(double Update, double Fresh, double Kept)> Drag(Scenario scenario, Sectorization sectors, List<Coordinate> junctions)
    {
        var times = new List<(double, double, double)>();
        foreach (var junction in junctions)
        {
            var live = new LiveEvaluator(scenario, sectors);
            var steps = Enumerable.Range(1, Steps).Select(step => Moved(sectors, junction, new(junction.X + step * StepDegrees, junction.Y + step * StepDegrees))).ToList();
            Score? fresh = null;
            times.Add((
                Measure.Seconds(() => steps.ForEach(moved => live.Update(moved))) / Steps,
                Measure.Seconds(() => steps.ForEach(moved => fresh = Evaluator.Evaluate(new(scenario.Flights, new(scenario.Region.Volumes)) { Window = scenario.Window }, moved))) / Steps,
                Measure.Seconds(() => steps.ForEach(moved => Evaluator.Evaluate(scenario, moved))) / Steps));
            if (fresh!.Cost != live.Score.Cost)
            {
                throw new InvalidOperationException($"The update's cost is {live.Score.Cost}, and a fresh one's {fresh.Cost}.");
            }
        }
        return times;
    }

    private static Sectorization Moved(Sectorization sectors, Coordinate from, Coordinate to) => new(sectors.Volumes.Select(volume =>
    {
        LinearRing Ring(LineString ring) => Shapes.Factory.CreateLinearRing([.. ring.Coordinates.Select(corner => corner.Equals2D(from) ? to : corner)]);
        return volume with { Outline = Shapes.Factory.CreatePolygon(Ring(volume.Outline.Shell), [.. volume.Outline.Holes.Select(Ring)]) };
    }));
}
