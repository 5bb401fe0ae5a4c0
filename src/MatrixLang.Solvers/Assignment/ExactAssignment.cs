using System.Numerics;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Solvers.Assignment;

/// <summary>The fast assignment solver: states the table as a minimization over its smaller side, in the narrowest safe type.</summary>
internal static class ExactAssignment
{
    public static Outcome Solve(Instance instance, CancellationToken cancellation)
    {
        // No path is longer than one widest cell for each line that it passes.
        var longestPath = (instance.Costs.Greatest - instance.Costs.Least) * 2 * (Math.Min(instance.Rows, instance.Columns) + 2);
        return Integers.WidthFor(longestPath) switch
        {
            IntegerWidth.Int32 => Solve<int>(instance, cancellation),
            IntegerWidth.Int64 => Solve<long>(instance, cancellation),
            _ => Solve<Int128>(instance, cancellation),
        };
    }

    /// <summary>The best Z among the solutions that use <paramref name="forced"/>, or null when none does.</summary>
    public static Int128? BestWith(Instance instance, Cell forced, CancellationToken cancellation)
    {
        var costs = instance.Costs;
        if (costs[forced] is not { } cost || costs.Rows == 1 || costs.Columns == 1)
        {
            return costs[forced];
        }

        var rest = CostTable.Create(
            costs.Rows - 1,
            costs.Columns - 1,
            (row, column) => costs[row < forced.Row ? row : row + 1, column < forced.Column ? column : column + 1]
        );
        return cost + Solve(Instance.Assignment(rest, instance.Goal), cancellation).Z;
    }

    private static Outcome Solve<T>(Instance instance, CancellationToken cancellation)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        var costs = instance.Costs;
        var served = costs.Rows <= costs.Columns ? Side.Rows : Side.Columns;
        var search = new AugmentingPaths<T>(costs.Minimized<T>(instance.Goal, served), costs.Count(served), costs.Count(served.Other()));
        for (var line = 0; line < costs.Count(served); line++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!search.TryAssign(line))
            {
                return new Outcome(SolveStatus.Infeasible) { Shortage = search.Shortage(line, served) };
            }
        }

        List<Allocation> plan =
        [
            .. search
                .ColumnOfRow.Select((partner, line) => Cell.At(served, line, partner))
                .Order()
                .Select(cell => new Allocation(cell.Row, cell.Column, 1)),
        ];
        var (u, v) = (Array.ConvertAll(search.U, Int128.CreateTruncating), Array.ConvertAll(search.V, Int128.CreateTruncating));
        (u, v) = served == Side.Rows ? (u, v) : (v, u);
        return Outcome.Of(SolveStatus.Optimal, instance, plan) with
        {
            Potentials = Potentials.FromMinimized(instance, plan, u, v, costs.Origin(instance.Goal)),
        };
    }
}
