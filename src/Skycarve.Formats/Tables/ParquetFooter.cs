using System.Reflection;
using Parquet.Meta;

namespace Skycarve.Formats.Tables;

/// <summary>
/// The Parquet library loops for ever on a damaged footer that leads it past the end of its private copy.
/// So its footer parser is first run on a stream that throws at the end. It is not public, hence the reflection.
/// </summary>
internal static class ParquetFooter
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    /// <summary>Throws if the footer is missing or damaged, and otherwise rewinds the file.</summary>
    public static void Check(Stream file)
    {
        using var reader = new BinaryReader(file, System.Text.Encoding.UTF8, leaveOpen: true);
        file.Seek(-8, SeekOrigin.End);
        var length = reader.ReadInt32();
        if (!reader.ReadBytes(4).AsSpan().SequenceEqual("PAR1"u8) || length < 0 || length > file.Length - 12)
        {
            throw new InvalidDataException("the Parquet footer is missing");
        }
        file.Seek(-8L - length, SeekOrigin.End);
        using var footer = new StrictStream(reader.ReadBytes(length));
        file.Position = 0;
        // With a version of the library that is built otherwise, only the reader's time limit guards.
        if (typeof(FileMetaData).GetMethod("Read", Any | BindingFlags.Static) is { } parse && parse.GetParameters() is [var protocol]
            && protocol.ParameterType.GetConstructor(Any | BindingFlags.Instance, [typeof(Stream)]) is { } open)
        {
            parse.Invoke(null, Any, null, [open.Invoke([footer])], null);
        }
    }

    private sealed class StrictStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int ReadByte() => Position < Length ? base.ReadByte() : throw Overrun();

        public override int Read(byte[] buffer, int offset, int count) => Position + count <= Length ? base.Read(buffer, offset, count) : throw Overrun();

        private static InvalidDataException Overrun() => new("the Parquet footer runs past its end");
    }
}
