using Skycarve.Cli.Flags;
using Skycarve.Formats.Results;

namespace Skycarve.Cli;

/// <summary>skycarve evaluate. Existing sectors are measured, never refused, so it does not end with a breach.</summary>
internal static class EvaluateCommand
{
    public static Verb Create()
    {
        var (input, common, peak) = (new InputFlags(needsSectors: true), new CommonFlags(), SearchFlags.Peak());
        return new Verb(
                "evaluate",
                "Score existing sectors on traffic.",
                "skycarve evaluate --traffic day.csv --sectors sectors.geojson --peak 60m --out today")
            .With([.. input.Files, peak, .. common.Options, .. input.Details])
            .Runs((parsed, cancellation) =>
            {
                var job = new Job(parsed, common, cancellation);
                var inputs = job.Load(input.Read(parsed), parsed.GetValue(peak));
                return job.Publish(Study.Of("evaluate", inputs, inputs.Current!) with { Options = new() { PeakS = parsed.GetValue(peak)?.TotalSeconds } });
            });
    }
}
