namespace Skycarve.Cli;

/// <summary>What a script can tell from how a command ended.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A fault in Skycarve itself.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;

    /// <summary>A result was written, but it breaks a hard constraint.</summary>
    public const int Breached = 3;

    /// <summary>Stopped by a signal with nothing written.</summary>
    public const int Interrupted = 130;
}
