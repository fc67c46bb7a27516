using System.CommandLine;
using Skycarve.Cli.Display;
using Skycarve.Cli.Flags;
using Skycarve.Formats.Results;
using Skycarve.Web.Workbench;

namespace Skycarve.Cli;

/// <summary>skycarve serve.</summary>
internal static class ServeCommand
{
    public static Verb Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder of a result: what --out named." };
        var port = new Option<int>("--port") { Description = "The port on 127.0.0.1. By default, any that is free.", HelpName = "N" };
        var verb = new Verb("serve", "Edit a result's borders in the browser, on this machine only.", "skycarve serve out", "skycarve serve out --port 8080");
        verb.Add(folder);
        return verb.With(port).Runs((parsed, cancellation) =>
            Serve(parsed.GetRequiredValue(folder), parsed.GetValue(port), Terminal.Of(parsed), cancellation).GetAwaiter().GetResult());
    }

    private static async Task<int> Serve(string folder, int port, Terminal terminal, CancellationToken cancellation)
    {
        Usage.Require(port is >= 0 and <= ushort.MaxValue, "--port must be from 1 to 65535.");
        var study = terminal.Working("Reading", () => Task.Run(() => StudyFiles.Open(folder)).WaitAsync(cancellation).GetAwaiter().GetResult());
        terminal.Warn(study.ChangedInputs);

        // Advice is about one design, and edits make it stale.
        using var session = new Session(study with { Warnings = [.. study.Warnings.Except(Advice.On(study))] }, folder) { Advise = Advice.On };
        await using var server = await WorkbenchServer.Start(session, port);
        terminal.Say($"Open {server.Address} in a browser. Ctrl-C stops the workbench.");
        await server.WaitForShutdown(cancellation);
        return ExitCode.Done;
    }
}
