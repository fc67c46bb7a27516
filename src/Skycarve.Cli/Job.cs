using System.CommandLine;
using Skycarve.Cli.Display;
using Skycarve.Cli.Flags;
using Skycarve.Formats;
using Skycarve.Formats.Exports;
using Skycarve.Formats.Inputs;
using Skycarve.Formats.Results;
using Skycarve.Traffic;
using Skycarve.Web;
using Skycarve.Workload;

namespace Skycarve.Cli;

/// <summary>The two ends that demo, evaluate, design and plan have in common: loading the input, and publishing the result.</summary>
internal sealed class Job(ParseResult parsed, CommonFlags flags, CancellationToken cancellation)
{
    public Terminal Terminal { get; } = Terminal.Of(parsed);

    public CancellationToken Cancellation => cancellation;

    public string Folder { get; } = parsed.GetValue(flags.Out) ?? "out";

    public int Seed { get; } = parsed.GetValue(flags.Seed) ?? 1;

    public int? Threads { get; } = parsed.GetValue(flags.Threads);

    public DateTimeOffset? From { get; init; } = parsed.GetValue(flags.From);

    public DateTimeOffset? To { get; init; } = parsed.GetValue(flags.To);

    private IReadOnlyList<string> Exports { get; } = Export.Check(parsed.GetValue(flags.Exports) ?? []);

    /// <summary>Reads the input, and makes sure that there is traffic and that a result can be written.</summary>
    public LoadedInputs Load(InputSpec spec, TimeSpan? peak = null, TimeWindow? validation = null)
    {
        Usage.Require(!(From >= To), "--from must be earlier than --to.");
        var settings = parsed.GetValue(flags.Settings) is { } path ? SettingsFile.Read(path) : new();
        spec = spec with { Airways = parsed.GetValue(flags.Airways) ?? spec.Airways, KeyPoints = parsed.GetValue(flags.KeyPoints) ?? spec.KeyPoints };

        // The readers cannot be cancelled, so Ctrl-C leaves them behind.
        var inputs = Terminal.Working("Reading", () =>
            Task.Run(() => LoadedInputs.Load(spec, settings, From, To, validation)).WaitAsync(cancellation).GetAwaiter().GetResult());
        Terminal.Warn(inputs.Warnings);
        inputs.RequireTraffic();
        if (peak is { } length)
        {
            inputs = inputs with { Scenario = inputs.Scenario.During(BusiestWindow.Find(inputs.Scenario, length)) };
        }
        StudyFiles.RefuseToReplaceInputs(Folder, [StudyFiles.SectorsName], inputs.Spec);
        OutputFolder.Check(Folder);
        Terminal.Say($"Traffic {Moments.Text(inputs.Scenario.Window)}: passages {inputs.Scenario.Passages.Count}, conflicts {inputs.Scenario.Conflicts.Count}.");
        return inputs;
    }

    /// <summary>Writes the files, shows the figures, and returns the exit code.</summary>
    public int Publish(Study study, params IEnumerable<string> warnings)
    {
        List<string> advice = [.. warnings, .. Advice.On(study)];
        study = study with { Seed = Seed, Warnings = [.. study.Warnings, .. advice] };
        var names = StudyFiles.Write(
            Folder,
            study,
            [(ReportPage.Name, stream => ReportPage.Write(stream, study)), .. Export.Files(Exports, study.Scenario, study.Sectors, study.Score)],
            study.Interrupted ? CancellationToken.None : cancellation);

        Summary.Show(study, Terminal);
        var shown = names.Select(name => Path.GetDirectoryName(name) is { Length: > 0 } subfolder ? $"{subfolder}/" : name).Distinct();
        Terminal.Say($"Wrote {string.Join(", ", shown)}. Open {Path.Combine(Folder, ReportPage.Name)} in a browser.");
        Terminal.Warn(advice);
        if (study.Breaches.Count == 0)
        {
            return ExitCode.Done;
        }
        Terminal.Fail(string.Join($"{Environment.NewLine}  ", study.Breaches.Prepend("The result was written, but it breaks hard constraints:")));
        return ExitCode.Breached;
    }
}
