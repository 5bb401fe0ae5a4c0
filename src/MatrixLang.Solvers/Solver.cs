using MatrixLang.Solvers.Assignment;
using MatrixLang.Solvers.Checks;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Solvers;

/// <summary>Solves tables of whole numbers exactly. A null cell is forbidden.</summary>
public static class Solver
{
    /// <summary>Pairs rows with columns. In a rectangular table the smaller side is served in full.</summary>
    /// <exception cref="ArgumentException">The table is empty.</exception>
    public static Solution SolveAssignment(long?[,] costs, Goal goal = Goal.Minimize, CancellationToken cancellation = default)
    {
        var instance = Instance.Assignment(ToTable(costs), goal);
        return new Solution(PlanCheck.Confirm(instance, ExactAssignment.Solve(instance, cancellation)));
    }

    private static CostTable ToTable(long?[,] costs)
    {
        ArgumentNullException.ThrowIfNull(costs);
        return costs.Length > 0
            ? CostTable.Create(costs.GetLength(0), costs.GetLength(1), (row, column) => costs[row, column])
            : throw new ArgumentException("The table needs at least one row and one column.", nameof(costs));
    }
}
