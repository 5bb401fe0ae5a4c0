using MatrixLang.Language.Binding;
using MatrixLang.Rendering.Narration;
using MatrixLang.Solvers;
using MatrixLang.Solvers.Assignment;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Rendering.Facts;

/// <summary>The facts of each kind of step.</summary>
internal sealed class FactFinder(Problem problem)
{
    private readonly Labels labels = new(problem, "dummy");

    public StepFacts Of(Step step) => step switch
    {
        PadStep pad => new("pad", Table(pad.Table)),
        ConvertStep convert => new("convert", Cost("largest", convert.Largest), Table(convert.Table)),
        ReduceStep reduce => new(reduce.Side == Side.Rows ? "reduce-rows" : "reduce-columns", Costs("minima", reduce.Minima), Table(reduce.Table)),
        SelectStep select => new("select", Pairs("selected", select.Selection.Cells)),
        TestStep test => new("test", new NumberFact("p", test.Selection.Count), new NumberFact("n", test.Selection.Size)),
        CoverStep { Cover: var cover } => new("cover", Lines(Side.Rows, cover.Rows), Lines(Side.Columns, cover.Columns), new NumberFact("k", cover.Count)),
        ChainStep chain => new("chain", Pairs("path", chain.Path), Pairs("selected", chain.Selection.Cells)),
        AdjustStep adjust => new("adjust", Cost("h", adjust.H), Table(adjust.Table)),
        NoAdjustmentStep => new("infeasible"),
        _ => throw new ArgumentException($"{step.GetType().Name} has no facts.", nameof(step)),
    };

    private NumberFact Cost(string name, Int128 units) => new(name, problem.Cost(units));

    private NumbersFact Costs(string name, IEnumerable<Int128> units) => new(name, [.. units.Select(cost => problem.Cost(cost))]);

    private NamesFact Lines(Side side, IEnumerable<int> lines) => new(side == Side.Rows ? "rows" : "columns", labels.Names(side, lines));

    private PairsFact Pairs(string name, IEnumerable<Cell> cells) => new(name, [.. cells.Select(cell => (labels.Row(cell.Row), labels.Column(cell.Column)))]);

    private TableFact Table(Grid table) => new(
        "table",
        labels.Names(Side.Rows, table.Rows),
        labels.Names(Side.Columns, table.Columns),
        (row, column) => table[row, column] is { } cost ? problem.Cost(cost) : null);
}
