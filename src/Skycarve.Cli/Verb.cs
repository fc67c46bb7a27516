using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Skycarve.Cli;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Adds options, in the order in which the help lists them.</summary>
    public Verb With(params IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            Add(option);
        }
        return this;
    }

    /// <summary>Sets what the command does. It returns the exit code, and may throw <see cref="InputException"/>.</summary>
    public Verb Runs(Func<ParseResult, CancellationToken, int> run)
    {
        SetAction((parsed, cancellation) => Task.FromResult(run(parsed, cancellation)));
        return this;
    }

    internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var code = usual.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var shown = command is Verb verb ? verb.Examples : command.Subcommands.OfType<Verb>().SelectMany(each => each.Examples.Take(1));
            parseResult.InvocationConfiguration.Output.WriteLine(string.Join($"{Environment.NewLine}  ", shown.Prepend("Examples:")));
            return code;
        }
    }
}
