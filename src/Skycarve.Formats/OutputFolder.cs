namespace Skycarve.Formats;

/// <summary>Writes a set of files so that a failure loses no earlier output: all are staged in full before any is renamed.</summary>
internal static class OutputFolder
{
    /// <summary>Fails now, before a long search, if <see cref="Write"/> could not make a file there.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static void Check(string folder) => Write(folder, []);

    /// <summary>Writes <paramref name="files"/>, whose names are relative paths, and puts them in place in the order given.</summary>
    /// <exception cref="InputException">The folder cannot be written, or the disk is full.</exception>
    public static void Write(string folder, IEnumerable<(string Name, Action<Stream> Write)> files, CancellationToken cancellation = default)
    {
        var staging = Path.Combine(folder, $".staging-{Guid.NewGuid():N}");
        try
        {
            Directory.CreateDirectory(staging);
            var moves = new List<(string From, string To)>();
            foreach (var (name, write) in files)
            {
                moves.Add((Path.Combine(staging, $"{moves.Count}.part"), Path.Combine(folder, name)));
                using var stream = new FileStream(moves[^1].From, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
                write(stream);
                stream.Flush(flushToDisk: true);
                cancellation.ThrowIfCancellationRequested();
            }
            foreach (var (_, target) in moves)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                if (Directory.Exists(target))
                {
                    throw new IOException($"'{target}' is a folder");
                }
            }
            foreach (var (staged, target) in moves)
            {
                File.Move(staged, target, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error.Message.Replace(Path.GetFullPath(staging), folder, StringComparison.Ordinal).TrimEnd('.');
            throw new InputException($"Cannot write to '{folder}': {cause}. Free some space, or choose another folder with --out.", error);
        }
        finally
        {
            Discard(staging);
        }
    }

    private static void Discard(string staging)
    {
        try
        {
            Directory.Delete(staging, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It may never have been made, and a hidden leftover must not mask the real outcome.
        }
    }
}
