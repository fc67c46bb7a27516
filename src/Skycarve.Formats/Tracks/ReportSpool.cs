using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Skycarve.Formats.Text;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>
/// Sorts reports by track in bounded memory. No row can be discarded as it is read: its neighbour in time may be the
/// file's last row, and the leg between them may cross the region. So full batches wait in a temporary file.
/// </summary>
/// <param name="batchSize">How many reports to hold in memory.</param>
internal sealed class ReportSpool(int batchSize = 1 << 18) : IDisposable
{
    private static readonly int ReportBytes = Unsafe.SizeOf<Report>();

    private readonly Report[] batch = GC.AllocateUninitializedArray<Report>(batchSize);
    private readonly Report[] grouped = GC.AllocateUninitializedArray<Report>(batchSize);
    private readonly int[] owners = GC.AllocateUninitializedArray<int>(batchSize);

    /// <summary>Each track's pieces, as places in the sequence of all the batches after grouping.</summary>
    private readonly List<List<(long Start, int Length)>> pieces = [];
    private int count, trackCount;
    private long written;
    private SafeFileHandle? file;

    public void Add(int track, in Report report)
    {
        if (count == batch.Length)
        {
            Spill();
        }
        batch[count] = report;
        owners[count++] = track;
        trackCount = Math.Max(trackCount, track + 1);
    }

    /// <summary>Calls <paramref name="take"/> once for each track, with its reports in the order added.</summary>
    public void Replay(Action<int, Span<Report>> take)
    {
        Group();
        Report[] reports = [];
        for (var track = 0; track < pieces.Count; track++)
        {
            var total = pieces[track].Sum(piece => (long)piece.Length);
            if (total > Limits.RowsInTrack)
            {
                throw new InputException($"One flight or aircraft has {total} rows, and the limit is {Limits.RowsInTrack}. Check which column names the flight, with --columns flight=NAME.");
            }
            reports = reports.Length >= total ? reports : new Report[total + total / 2];
            var filled = 0;
            foreach (var (start, length) in pieces[track])
            {
                Fetch(start, reports.AsSpan(filled, length));
                filled += length;
            }
            take(track, reports.AsSpan(0, filled));
        }
    }

    public void Dispose() => file?.Dispose();

    /// <summary>A counting sort of the batch by track.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Group()
    {
        var next = ArrayPool<int>.Shared.Rent(trackCount);
        Array.Clear(next);
        foreach (var owner in owners.AsSpan(0, count))
        {
            next[owner]++;
        }
        for (int track = 0, start = 0; track < trackCount; track++)
        {
            if (track == pieces.Count)
            {
                pieces.Add(new(1));
            }
            if (next[track] > 0)
            {
                pieces[track].Add((written + start, next[track]));
            }
            (next[track], start) = (start, start + next[track]);
        }
        for (var i = 0; i < count; i++)
        {
            grouped[next[owners[i]]++] = batch[i];
        }
        ArrayPool<int>.Shared.Return(next);
    }

    private void Spill()
    {
        Group();
        try
        {
            file ??= File.OpenHandle(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);
            RandomAccess.Write(file, MemoryMarshal.AsBytes(grouped.AsSpan(0, count)), written * ReportBytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Large traffic files need {ReportBytes} bytes a row in {Path.GetTempPath()}, which cannot be written ({error.Message.TrimEnd('.')}). "
                + "Free some space there, or set TMPDIR (TMP on Windows) to another folder.", error);
        }
        (written, count) = (written + count, 0);
    }

    private void Fetch(long start, Span<Report> into)
    {
        if (start >= written)
        {
            grouped.AsSpan((int)(start - written), into.Length).CopyTo(into);
            return;
        }
        var bytes = MemoryMarshal.AsBytes(into);
        for (var done = 0; done < bytes.Length;)
        {
            done += RandomAccess.Read(file!, bytes[done..], start * ReportBytes + done) is > 0 and var read ? read : throw new EndOfStreamException();
        }
    }
}
