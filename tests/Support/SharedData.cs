namespace Skycarve.Testing;

/// <summary>The real traffic, sectors and cases that may lie in a folder named "shared" beside the checkout.</summary>
internal static class SharedData
{
    public static string Checkout { get; } = FindCheckout();

    public static bool IsPresent => Directory.Exists(At("cases"));

    public static string At(string relative) => Path.GetFullPath(Path.Combine(Checkout, "..", "shared", relative));

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Skycarve.slnx")))
        {
            folder = folder.Parent;
        }
        return folder?.FullName ?? AppContext.BaseDirectory;
    }
}

/// <summary>A fact that is skipped, visibly, where the shared data is absent.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = SharedData.IsPresent ? null : "../shared is not here";
}

/// <summary>A theory that is skipped, visibly, where the shared data is absent.</summary>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = SharedData.IsPresent ? null : "../shared is not here";
}
