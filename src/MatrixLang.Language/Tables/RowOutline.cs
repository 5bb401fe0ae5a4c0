using MatrixLang.Language.Syntax;
using MatrixLang.Language.Text;

namespace MatrixLang.Language.Tables;

/// <summary>All that the layout of a table depends on in one row: how it starts, how it ends, and how many tokens it has.</summary>
internal sealed class RowOutline
{
    private const int HeadLength = 16;

    private readonly SourceText source;
    private readonly Dialect dialect;

    private RowOutline(SourceText source, RowSyntax row, Dialect dialect) => (this.source, Row, this.dialect) = (source, row, dialect);

    public RowSyntax Row { get; }

    /// <summary>The first tokens: enough for a name and the cells after it.</summary>
    public List<Token> Head { get; } = [];

    public Token Last { get; private set; }

    public int Count { get; private set; }

    public int TrailingCells { get; private set; }

    public bool HasCell { get; private set; }

    public bool HasNumber { get; private set; }

    public bool EndsWithCell => TrailingCells > 0;

    public TextSpan Span => Count == 0 ? Row.Span : Head[0].Span.Through(Last.Span);

    public static RowOutline Of(SourceText source, RowSyntax row, Dialect dialect)
    {
        var outline = new RowOutline(source, row, dialect);
        foreach (var token in outline.Scan())
        {
            if (outline.Count++ < HeadLength)
            {
                outline.Head.Add(token);
            }

            outline.Last = token;
            outline.TrailingCells = token.IsCell ? outline.TrailingCells + 1 : 0;
            outline.HasCell |= token.IsCell;
            outline.HasNumber |= token.Kind == TokenKind.Number;
        }

        return outline;
    }

    public RowScanner Scan() => new(source, Row, dialect);

    public List<Token> AllTokens()
    {
        var tokens = new List<Token>(Count);
        foreach (var token in Scan())
        {
            tokens.Add(token);
        }

        return tokens;
    }

    public string TextOf(Token token) =>
        token.Kind == TokenKind.Empty ? ""
        : token.Kind == TokenKind.Quoted ? Characters.Unquote(source[token.Span])
        : source[token.Span].ToString();

    public Word Join(IReadOnlyList<Token> tokens) =>
        new(string.Join(' ', tokens.Select(TextOf)).Trim(), tokens[0].Span.Through(tokens[^1].Span));

    public TextSpan? UnclosedQuote() =>
        AllTokens()
            .Where(token => token.Kind != TokenKind.Quoted && Characters.IsOpeningQuote(source[token.Span][0]))
            .Select(token => (TextSpan?)token.Span.Through(Last.Span))
            .FirstOrDefault();

    /// <summary>The row with commas as separators, as a header may have them above rows that do not.</summary>
    public RowOutline SplitAtCommas() => Of(source, Row, dialect with { Commas = CommaUse.Separator });

    /// <summary>The row as a header: an empty corner is no cell, and a space never groups digits.</summary>
    public RowOutline AsHeader() => Of(source, Row, new Dialect(dialect.Commas));
}
