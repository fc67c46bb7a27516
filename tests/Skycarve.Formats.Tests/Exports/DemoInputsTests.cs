using Skycarve.Demo;
using Skycarve.Formats.Exports;
using Skycarve.Formats.Inputs;
using Skycarve.Formats.Tests.Volumes;
using Skycarve.Workload;

namespace Skycarve.Formats.Tests.Exports;

public class DemoInputsTests : AirspaceFiles
{
    [Fact]
    public void The_files_read_back_as_the_example_with_nothing_dropped()
    {
        var paths = DemoInputs.Files().ToDictionary(file => file.Name, file => Save(file.Name, file.Write));
        var spec = new InputSpec
        {
            Traffic = [paths[DemoInputs.Traffic]],
            Region = paths[DemoInputs.Region],
            Sectors = paths[DemoInputs.Sectors],
            Airways = paths[DemoInputs.Airways],
            KeyPoints = paths[DemoInputs.KeyPoints],
        };
        var made = new Scenario(DemoSchedule.Flights(), new([DemoAirspace.Region])) { Window = DemoInputs.Window, KeyPoints = DemoNetwork.KeyPoints };

        var read = LoadedInputs.Load(spec, new(), DemoInputs.Window.From, DemoInputs.Window.To);

        Assert.Empty(read.Warnings);
        Assert.Equal(DemoNetwork.Airways, read.Scenario.Airways);
        Assert.Equal(DemoNetwork.KeyPoints, read.Scenario.KeyPoints);
        Assert.Equal(Evaluator.Evaluate(made, DemoAirspace.Sectors).Cost, Evaluator.Evaluate(read.Scenario, read.Current!).Cost, 1e-5);
    }
}
