using MatrixLang.Language.Syntax;

namespace MatrixLang.Language.Tables;

internal static class NameText
{
    /// <summary>A name as it must be written to be read back as that name, wherever it stands.</summary>
    public static string Write(string name)
    {
        var isPlain = name.Length > 0 && char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '_')
            && !CellText.IsForbidden(name) && StatementGrammar.FormOf(name) is null;
        return isPlain ? name : $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
