using MatrixLang.Language.Text;

namespace MatrixLang.Language.Tables;

internal enum TokenKind
{
    Number,
    Forbidden,

    /// <summary>A number but for a letter that looks like a digit, such as <c>1O</c>.</summary>
    Mistyped,

    /// <summary>Nothing between two separators, where other rows have a value.</summary>
    Empty,
    Word,
    Quoted,
}

/// <summary>What stands before a token, from the weakest break to the strongest.</summary>
internal enum Gap
{
    /// <summary>The token is the first of its row.</summary>
    None,

    /// <summary>One space, as between the words of a name.</summary>
    Tight,

    /// <summary>Several spaces, or a comma and a space.</summary>
    Wide,

    /// <summary>A tab, a bar, a semicolon or a bare comma.</summary>
    Hard,
}

/// <summary><paramref name="Field"/> counts the separators other than spaces that stand before the token in its row.</summary>
internal readonly record struct Token(TextSpan Span, TokenKind Kind, Gap Gap, int Field)
{
    /// <summary>Whether it is, or was meant as, a cell.</summary>
    public bool IsCell => Kind < TokenKind.Word;
}
