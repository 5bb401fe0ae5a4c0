using MatrixLang.Language.Messages;

namespace MatrixLang.Language.Import;

/// <summary>Ends a format's reader at the first thing that it cannot honour. It never leaves <see cref="Importer"/>.</summary>
internal sealed class ImportException(int line, string key, params object[] arguments) : Exception(key)
{
    public ImportRefusal Refusal { get; } = new(line, new Message(key, arguments));
}
