using System.CommandLine;
using Skycarve.Cli.Flags;
using Skycarve.Formats.Inputs;
using Skycarve.Formats.Results;
using Skycarve.Search;
using Skycarve.Traffic;

namespace Skycarve.Cli;

/// <summary>skycarve design.</summary>
internal sealed class DesignCommand
{
    private readonly InputFlags input = new();
    private readonly SearchFlags search = new();
    private readonly CommonFlags common = new();
    private readonly Option<TimeSpan?> peak = SearchFlags.Peak();
    private readonly Option<double?> maxChange = Flag.Share("--max-change", "Start from --sectors, and move at most this share of the flight time to another sector.");
    private readonly Option<DateTimeOffset?> validateFrom = Flag.Time("--validate-from", "The start of a window that the search does not see, on which the design is scored too.");
    private readonly Option<DateTimeOffset?> validateTo = Flag.Time("--validate-to", "That window's end.");

    public static Verb Create() => new DesignCommand().Build();

    /// <summary>Searches and publishes. Ctrl-C ends the search, and its best design so far is the result.</summary>
    public static int Design(string command, Job job, InputSpec spec, DesignOptions options, TimeSpan? peak = null, TimeWindow? validation = null)
    {
        var inputs = job.Load(spec, peak, validation);
        if (validation is { } unseen)
        {
            (inputs with { Scenario = inputs.Scenario.During(unseen) }).RequireTraffic();
        }
        options = options with { Seed = job.Seed, Threads = job.Threads, Start = options.MaxChange is null ? null : inputs.Current };
        var result = job.Terminal.Progress(
            "Searching",
            (SearchProgress step) => (step.Done, Invariant($": {step.Sectors} sectors, cost {step.Cost:0.000}")),
            progress => Designer.Design(inputs.Scenario, options, progress, job.Cancellation));
        return job.Publish(Study.Of(command, inputs, result.Sectors, validation, result.Score) with
        {
            Breaches = result.Breaches,
            History = result.History,
            Interrupted = result.Interrupted || job.Cancellation.IsCancellationRequested,
            Options = new()
            {
                Count = options.Count,
                Layers = options.Layers,
                Strict = options.Strict,
                Method = options.Method,
                Effort = options.Effort,
                TimeLimitS = options.TimeLimit?.TotalSeconds,
                MaxChange = options.MaxChange,
                PeakS = peak?.TotalSeconds,
            },
        });
    }

    private Verb Build() => new Verb(
            "design",
            "Design sectors for the traffic in a window.",
            "skycarve design --traffic day.csv --sectors sectors.geojson --count 8 --out proposal",
            "skycarve design --traffic day.csv --region fir.geojson --peak 2h --layers --export kml,csv",
            "skycarve design --traffic day.csv --sectors sectors.geojson --max-change 10%")
        .With([.. input.Files, .. search.Options, maxChange, peak, validateFrom, validateTo, .. common.Options, .. input.Details])
        .Runs(Run);

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var spec = input.Read(parsed);
        var options = search.Read(parsed) with { MaxChange = parsed.GetValue(maxChange) };
        var (from, to) = (parsed.GetValue(validateFrom), parsed.GetValue(validateTo));
        Usage.Require(options.MaxChange is null || spec.Sectors is not null, "--max-change needs --sectors, the map to stay near.");
        Usage.Require(from.HasValue == to.HasValue, "Give both --validate-from and --validate-to.");
        Usage.Require(!(from >= to), "--validate-from must be earlier than --validate-to.");
        return Design("design", new(parsed, common, cancellation), spec, options, parsed.GetValue(peak), from is null ? null : new(from.Value, to!.Value));
    }
}
