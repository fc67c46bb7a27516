using System.CommandLine;
using System.CommandLine.Help;
using Skycarve.Cli.Display;

namespace Skycarve.Cli;

/// <summary>The command line as a whole: its commands, and how each kind of failure ends.</summary>
internal static class App
{
    public static RootCommand Create()
    {
        var root = new RootCommand("Designs air traffic control sectors from traffic. A planning aid: not certified for operations.")
        {
            DemoCommand.Create(),
            InspectCommand.Create(),
            EvaluateCommand.Create(),
            DesignCommand.Create(),
            PlanCommand.Create(),
            ServeCommand.Create(),
        };
        root.HelpName = "skycarve";
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Verb.HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    public static async Task<int> Run(string[] arguments, TextWriter output, TextWriter error, CancellationToken cancellation)
    {
        var terminal = new Terminal(output, error);
        try
        {
            var parsed = Create().Parse(arguments.Length > 0 ? arguments : ["--help"], new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                var verb = parsed.CommandResult.Command is RootCommand ? "" : $" {parsed.CommandResult.Command.Name}";
                terminal.Fail($"{string.Join(' ', parsed.Errors.Select(problem => problem.Message).Distinct().Take(3))} See 'skycarve{verb} --help'.");
                return ExitCode.BadInput;
            }
            var code = await parsed.InvokeAsync(
                new() { Output = output, Error = error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }, cancellation);
            return arguments.Length > 0 ? code : ExitCode.BadInput;
        }
        catch (Exception failure)
        {
            return Explain(failure is AggregateException many ? many.Flatten().InnerExceptions[0] : failure, terminal);
        }
    }

    private static int Explain(Exception failure, Terminal terminal)
    {
        var (code, message) = failure switch
        {
            InputException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, failure.Message),
            OperationCanceledException => (ExitCode.Interrupted, "Interrupted. Earlier results are as they were."),
            OutOfMemoryException => (ExitCode.Failed, "Out of memory. Try a shorter window or a smaller region."),
            _ when Environment.GetEnvironmentVariable("SKYCARVE_TRACE") == "1" => (ExitCode.Failed, failure.ToString()),
            _ => (ExitCode.Failed, $"Skycarve has a fault ({failure.GetType().Name}: {failure.Message}). Run again with SKYCARVE_TRACE=1 for details to report."),
        };
        terminal.Fail(message);
        return code;
    }
}
