using MatrixLang.Solvers.Assignment;

namespace MatrixLang.Language.Methods;

internal static class AssignmentMethods
{
    private static readonly MethodOption ColumnsFirst = new("columns-first");
    private static readonly MethodOption Ticks = new("ticks");
    private static readonly MethodOption Dummy = new("dummy", OptionValue.Cost);

    public static Method[] All { get; } =
    [
        new(ProblemKind.Assignment, "hungarian", run => Hungarian.Solve(run.Instance, new(run.Has(ColumnsFirst), run.Has(Ticks), run.Cost(Dummy) ?? 0), run.Stop))
        {
            Options = [ColumnsFirst, Ticks, Dummy],
            Objection = MethodCatalog.UpTo(Hungarian.LargestSide, "hungarian"),
        },
        new(ProblemKind.Assignment, Method.Exact, run => ExactAssignment.Solve(run.Instance, run.Stop)),
    ];
}
