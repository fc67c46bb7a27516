namespace Skycarve.Cli.Display;

/// <summary>What was understood of one input.</summary>
/// <param name="Facts">A label and a text for each line.</param>
/// <param name="Warnings">What its reader had to say.</param>
internal sealed record Description(IReadOnlyList<(string Label, string Text)> Facts, IReadOnlyList<string> Warnings);
