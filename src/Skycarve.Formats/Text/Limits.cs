namespace Skycarve.Formats.Text;

/// <summary>Bounds on input, each well above real use, beyond which reading stops with a message.</summary>
internal static class Limits
{
    /// <summary>The most that one streamed file may hold, unpacked.</summary>
    public const long UnpackedBytes = 1L << 40;

    /// <summary>The most that a file may hold, unpacked, where its format makes us keep it in memory.</summary>
    public const int BytesInMemory = 1 << 30;

    /// <summary>How many times its own size a file may unpack to, once past <see cref="BytesAtAnyRatio"/>.</summary>
    public const int PackingRatio = 500;

    public const long BytesAtAnyRatio = 64L << 20;

    /// <summary>How many archives may lie one inside another.</summary>
    public const int ArchiveDepth = 4;

    /// <summary>Characters in a line or a row, and bytes in a JSON value. It is the CSV library's own bound.</summary>
    public const int LineLength = 1 << 24;

    public const int JsonDepth = 64;

    /// <summary>Rows in one Parquet row group, which is held in memory.</summary>
    public const int RowsInGroup = 1 << 26;

    /// <summary>Rows of one flight or aircraft, which are cleaned in memory. One a second for half a year is less.</summary>
    public const int RowsInTrack = 1 << 24;

    /// <summary>How far down a table's header may stand.</summary>
    public const int RowsAboveHeader = 100;
}
