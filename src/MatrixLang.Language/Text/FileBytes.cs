using MatrixLang.Language.Messages;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Language.Text;

/// <summary>Reads a file's bytes, unless there are too many of them or of its lines.</summary>
internal static class FileBytes
{
    /// <exception cref="IOException">The file cannot be read, or is past a limit.</exception>
    public static byte[] Read(string path)
    {
        using var file = File.OpenRead(path);
        var (bytes, refusal) = Read(file);
        return bytes ?? throw new IOException($"{path}: {Catalog.English[refusal!]}");
    }

    public static (byte[]? Bytes, Message? Refusal) Read(Stream file) =>
        ReadAll(file) is not { } bytes ? (null, new Message("limit.file", Limits.FileBytes / Limits.Megabyte))
        : Math.Max(bytes.AsSpan().Count((byte)'\n'), bytes.AsSpan().Count((byte)'\r')) > Limits.Lines
            ? (null, new Message("limit.lines", Limits.Lines))
        : (bytes, null);

    private static byte[]? ReadAll(Stream file)
    {
        // A pipe has no length, and a device claims 0.
        if (file.CanSeek && file.Length - file.Position is > 0 and var length)
        {
            var known = length > Limits.FileBytes ? null : LargeArray.Of<byte>((int)length);
            file.ReadExactly(known);
            return known;
        }

        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (bytes.Length <= Limits.FileBytes && file.Read(buffer) is > 0 and var count)
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length > Limits.FileBytes ? null : bytes.ToArray();
    }
}
