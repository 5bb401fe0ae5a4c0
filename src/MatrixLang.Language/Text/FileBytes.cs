using MatrixLang.Solvers.Tables;

namespace MatrixLang.Language.Text;

internal static class FileBytes
{
    /// <summary>Like <see cref="File.ReadAllBytes"/>, but into a <see cref="LargeArray"/> where that pays.</summary>
    public static byte[] Read(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > LargeArray.HugePage and var length } || length > Array.MaxLength)
        {
            return File.ReadAllBytes(path);
        }

        using var file = File.OpenRead(path);
        var bytes = LargeArray.Of<byte>((int)length);
        var isWhole = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length && file.ReadByte() < 0;
        return isWhole ? bytes : File.ReadAllBytes(path);
    }
}
