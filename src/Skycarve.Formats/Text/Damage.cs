namespace Skycarve.Formats.Text;

/// <summary>Turns what a decoding library throws at a broken file into a message for users.</summary>
internal static class Damage
{
    /// <summary>These libraries have no common exception type: a wrong byte surfaces as anything, even a bad index.</summary>
    public static bool Explains(Exception error) => error is not (InputException or OperationCanceledException);

    public static InputException In(string name, Exception error) =>
        new($"{name} cannot be read: it is damaged, cut short or locked by a password ({error.Message.TrimEnd('.')}). Fetch or save it again.", error);

    /// <summary>Runs one call into such a library.</summary>
    public static T Guard<T>(string name, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (Explains(error))
        {
            throw In(name, error);
        }
    }
}
