using MatrixLang.Language.Methods;
using MatrixLang.Language.Syntax;
using MatrixLang.Language.Tables;
using MatrixLang.Language.Text;
using MatrixLang.Solvers;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Language.Binding;

/// <summary>A problem that is ready to solve: its numbers, their names and units, and their places in the file.</summary>
internal sealed record Problem(
    ProblemSyntax Syntax,
    TableLayout Layout,
    Instance Instance,
    IReadOnlyList<string> RowNames,
    IReadOnlyList<string> ColumnNames,
    int CostScale)
{
    public int AmountScale { get; init; }

    public IReadOnlyList<MethodCall> Methods { get; init; } = [];

    public IReadOnlyList<Expectation> Expectations { get; init; } = [];

    public ProblemKind Kind => Syntax.Kind;

    public string? Name => Syntax.Title?.Name?.Text;

    public Goal Goal => Instance.Goal;

    public IReadOnlyList<string> Names(Side side) => side == Side.Rows ? RowNames : ColumnNames;

    public ExactNumber Cost(Int128 units) => new(units, CostScale);

    public ExactNumber Amount(Int128 units) => new(units, AmountScale);

    /// <summary>A cost times an amount, such as Z.</summary>
    public ExactNumber Total(Int128 units) => new(units, CostScale + AmountScale);

    /// <summary>Where a row or column is named; for an unnamed one, its first cell.</summary>
    public TextSpan NameSpan(Side side, int line) =>
        (side == Side.Rows ? Layout.Rows[line].Name : Layout.Header?.Names[line])?.Span ?? CellSpan(Cell.At(side, line, 0));

    public TextSpan CellSpan(Cell cell) => Layout.CellSpan(cell.Row, cell.Column);

    public (Cell Cell, TextSpan Span)? CellAt(int line, int offset) =>
        Layout.CellAt(line, offset) is var (row, column, span) ? (new Cell(row, column), span) : null;

    public (Side Side, int Line)? NameAt(int line, int offset)
    {
        int Find(IEnumerable<Word?> names, int count) => names.Take(count).ToList().FindIndex(name => name?.Span.Touches(line, offset) == true);
        return Find(Layout.Header?.Names ?? [], Instance.Columns) is >= 0 and var column ? (Side.Columns, column)
            : Find(Layout.Rows.Select(row => row.Outline.Span.Line == line ? row.Name : null), Instance.Rows) is >= 0 and var row ? (Side.Rows, row)
            : null;
    }
}

/// <summary><paramref name="Z"/> is null when no solution is expected.</summary>
internal sealed record Expectation(ExpectSyntax Syntax, ExactNumber? Z);
