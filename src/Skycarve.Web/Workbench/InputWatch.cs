using Skycarve.Formats.Results;

namespace Skycarve.Web.Workbench;

/// <summary>Tells of input files that changed before the result was opened, or have changed or moved since.</summary>
internal sealed class InputWatch(Study study)
{
    private readonly (string Path, (long, DateTime)? Mark)[] opened = [.. (study.Inputs?.Files ?? []).Select(file => (file.Path, MarkOf(file.Path)))];

    public List<string> Notices() =>
    [
        .. study.ChangedInputs,
        .. from file in opened
           let now = MarkOf(file.Path)
           where now != file.Mark
           select $"The input file {file.Path} has {(now is null ? "moved or been deleted" : "changed")} since the workbench opened. The figures are for the file as it was then.",
    ];

    private static (long, DateTime)? MarkOf(string path) => new FileInfo(path) is { Exists: true } file ? (file.Length, file.LastWriteTimeUtc) : null;
}
