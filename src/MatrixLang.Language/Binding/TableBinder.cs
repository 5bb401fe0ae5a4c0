using System.Globalization;
using MatrixLang.Language.Diagnostics;
using MatrixLang.Language.Syntax;
using MatrixLang.Language.Tables;
using MatrixLang.Language.Text;
using MatrixLang.Solvers;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Language.Binding;

/// <summary>
/// Turns a problem's rows into numbers and names. <paramref name="optionCosts"/> are the numbers in its method options,
/// which must be whole in the table's units too.
/// </summary>
internal sealed class TableBinder(
    SourceText source,
    ProblemSyntax syntax,
    Goal goal,
    IReadOnlyList<ExactNumber> optionCosts,
    DiagnosticBag diagnostics,
    CancellationToken cancellation)
{
    private readonly int errorsBefore = diagnostics.ErrorCount;

    private bool HasErrors => diagnostics.ErrorCount > errorsBefore;

    public Problem? Bind()
    {
        if (ReadLayout(TableShape.Rectangle) is not { } layout)
        {
            return null;
        }

        var costs = NewCosts(layout.Rows.Count, layout.Width);
        CellReader.Read(layout, diagnostics, costs.Set, cancellation: cancellation);
        return Finish(layout, costs, table => Instance.Assignment(table, goal));
    }

    private static List<string> Names(IEnumerable<Word?>? written, int count) =>
        [.. (written ?? new Word?[count]).Take(count).Select((name, index) => name?.Text ?? (index + 1).ToString(CultureInfo.InvariantCulture))];

    /// <summary>Null unless the table has a sound shape. Its cells are checked all the same, so that all slips show at once.</summary>
    private TableLayout? ReadLayout(TableShape shape)
    {
        var layout = syntax.Rows.Count == 0 ? null : TableLayout.Read(source, syntax.Rows, shape, diagnostics);
        if (layout is not { Rows.Count: > 0 })
        {
            if (!syntax.IsDamaged)
            {
                diagnostics.Add(layout?.HeaderLine is { } header ? Rules.NoTable.At(header.Span, "table.no-rows") : Rules.NoTable.At(syntax.Anchor, "table.missing"));
            }

            return null;
        }

        if (!HasErrors)
        {
            new LayoutCheck(layout, shape, diagnostics).Run();
        }

        if (!HasErrors)
        {
            return layout;
        }

        bool IsReported(int row, int column) => layout.Rows[row].CellCount != shape.CellsDue(layout.Rows, row, layout.Width);
        CellReader.Read(layout, diagnostics, (_, _, _, _) => { }, IsReported, cancellation);
        return null;
    }

    private ScaledTableBuilder NewCosts(int rows, int columns)
    {
        var costs = new ScaledTableBuilder(rows, columns);
        costs.TryRefine(optionCosts.Select(cost => cost.Scale).DefaultIfEmpty().Max());
        return costs;
    }

    private Problem? Finish(TableLayout layout, ScaledTableBuilder costs, Func<CostTable, Instance> create)
    {
        if (HasErrors)
        {
            return null;
        }

        var instance = create(costs.Build());
        var largest = optionCosts.Select(cost => Int128.Abs(cost.InUnits(costs.Scale) ?? Int128.MaxValue)).Append(instance.Costs.Magnitude).Max();
        if (costs.Overflow is not null
            || !Integers.LeavesHeadroom(largest, instance.Rows + instance.Columns, Int128.Max(instance.Supply.Sum(), instance.Demand.Sum())))
        {
            diagnostics.Add(Rules.TooManyDigits.At(costs.Overflow ?? syntax.Anchor, "table.too-many-digits"));
            return null;
        }

        var (rowNames, columnNames) = (Names(layout.Rows.Select(row => row.Name), instance.Rows), Names(layout.Header?.Names, instance.Columns));
        return new Problem(syntax, layout, instance, rowNames, columnNames, costs.Scale);
    }
}
