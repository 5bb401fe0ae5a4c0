using MatrixLang.Language.Import.Tsplib;
using MatrixLang.Language.Messages;
using MatrixLang.Language.Text;

namespace MatrixLang.Language.Import;

/// <summary>Why a file cannot be imported. <paramref name="Line"/> counts from 1.</summary>
internal sealed record ImportRefusal(int Line, Message Reason);

/// <summary>Turns a file of another format into <c>.asgn</c> text. The extension of its name chooses the format.</summary>
internal static class Importer
{
    private static readonly Dictionary<string, Func<byte[], string>> Formats = new(StringComparer.OrdinalIgnoreCase)
    {
        [".tsp"] = FromTsplib,
        [".atsp"] = FromTsplib,
    };

    public static bool Handles(string path) => Formats.ContainsKey(Path.GetExtension(path));

    /// <summary>For a path that it <see cref="Handles"/>: the text, or else the refusal.</summary>
    public static (string? Text, ImportRefusal? Refusal) Import(string path, byte[] content)
    {
        try
        {
            return (Formats[Path.GetExtension(path)](content), null);
        }
        catch (ImportException refused)
        {
            return (null, refused.Refusal);
        }
    }

    private static string FromTsplib(byte[] content) => TsplibImport.Convert(TextDecoder.Decode(content));
}
