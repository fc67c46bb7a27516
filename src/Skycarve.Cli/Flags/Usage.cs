namespace Skycarve.Cli.Flags;

/// <summary>Refuses flags that do not go together.</summary>
internal static class Usage
{
    public static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new InputException(message);
        }
    }
}
