using System.Text.Json;

namespace Skycarve.Benchmarks.Design;

/// <summary>A run of the command line on inputs that are no case's, with the figures of its report.</summary>
internal sealed record WholeRun(ProcessRun Process, JsonElement Result)
{
    public double this[string figure] => Result.GetProperty(figure).GetDouble();

    public static WholeRun Of(BenchmarkCase study)
    {
        using var scratch = new ScratchFolder();
        var process = ProcessRun.Design([.. study.Arguments(), "--out", scratch.At("out")]);
        using var report = JsonDocument.Parse(File.ReadAllBytes(scratch.At(Path.Combine("out", "report.json"))));
        return new(process, report.RootElement.GetProperty("result").Clone());
    }
}
