namespace MatrixLang.Language.Messages;

/// <summary>A sentence that is not yet in any language: a key of the catalog, and the values for its gaps.</summary>
internal sealed class Message(string key, params object[] arguments)
{
    public string Key { get; } = key;

    /// <summary>Text, numbers, other messages, or lists of these.</summary>
    public IReadOnlyList<object> Arguments { get; } = arguments;
}
