using Microsoft.Extensions.FileSystemGlobbing;

namespace Skycarve.Formats.Text;

/// <summary>Finds the files behind a path, a folder or a glob.</summary>
internal static class FileSearch
{
    /// <summary>The files in ordinal order, so that no result depends on the file system.</summary>
    public static IReadOnlyList<string> Find(string pattern)
    {
        if (File.Exists(pattern))
        {
            return [pattern];
        }
        var isFolder = Directory.Exists(pattern);
        var wildcard = pattern.AsSpan().IndexOfAny('*', '?');
        if (!isFolder && wildcard < 0)
        {
            throw new InputException($"There is no file or folder '{pattern}'. Check the path.");
        }
        var cut = isFolder ? pattern.Length : pattern.AsSpan(0, wildcard).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
        var found = Search(pattern[..cut], isFolder ? "**/*" : pattern[cut..]);
        return found.Count > 0 ? found : throw new InputException(
            isFolder ? $"The folder '{pattern}' holds no files." : $"No file matches '{pattern}'. Check the pattern.");
    }

    /// <summary>Whether a path within a folder or an archive is one that systems and editors leave behind.</summary>
    public static bool IsHidden(string relative) => relative.Split('/', '\\').Any(part =>
        part is not ("." or "..") && (part.StartsWith('.') || part.StartsWith("~$", StringComparison.Ordinal) || part == "__MACOSX"));

    private static List<string> Search(string folder, string glob)
    {
        var root = folder.Length == 0 ? "." : folder;
        try
        {
            // The matcher has no '?', so it finds a superset and the file's name narrows that down.
            var name = Path.GetFileName(glob);
            return [.. new Matcher().AddInclude(glob.Replace('?', '*')).GetResultsInFullPath(root)
                .Where(path => System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(path)))
                .Select(path => Path.GetRelativePath(root, path))
                .Where(path => !IsHidden(path))
                .Select(path => Path.Combine(folder, path))
                .Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"Cannot list the files in '{root}': {error.Message}", error);
        }
    }
}
