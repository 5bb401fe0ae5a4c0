using MatrixLang.Solvers.Tables;

namespace MatrixLang.Solvers.Transport;

/// <summary>A plan with its potentials: u₁ = 0, and u + v = c in every basic cell.</summary>
internal sealed record Pricing(Board Board, Basis Plan, BigM[] U, BigM[] V)
{
    /// <summary>The cells with a negative reduced cost, in north-west order.</summary>
    public IEnumerable<Cell> Improving => Board.Costs.Cells.Where(cell => Reduced(cell).IsNegative);

    /// <summary>The plan's cells must join all rows and columns.</summary>
    public static Pricing Of(Board board, Basis plan)
    {
        var (u, v) = (new BigM?[board.Supply.Count], new BigM?[board.Demand.Count]);
        u[0] = default(BigM);
        var cells = plan.Cells.Select(used => used.Cell).ToList();
        while (cells.FindIndex(cell => (u[cell.Row] is null) != (v[cell.Column] is null)) is >= 0 and var next)
        {
            var cell = cells[next];
            u[cell.Row] ??= board[cell] - v[cell.Column];
            v[cell.Column] ??= board[cell] - u[cell.Row];
        }

        return new(board, plan, [.. u.Select(value => value!.Value)], [.. v.Select(value => value!.Value)]);
    }

    public BigM Reduced(Cell cell) => Board[cell] - U[cell.Row] - V[cell.Column];

    /// <summary>The potentials of an optimal plan as plain numbers, with the least M that keeps every allowed cell's reduced cost at 0 or more.</summary>
    public (Int128[] U, Int128[] V) AsNumbers()
    {
        var m = Board
            .Costs.Cells.Where(cell => Board.Costs[cell] is not null)
            .Select(Reduced)
            .Where(reduced => reduced.M > 0)
            .Select(reduced => (reduced.M - 1 - reduced.Value) / reduced.M)
            .Append(0)
            .Max();
        return (Array.ConvertAll(U, u => (u.M * m) + u.Value), Array.ConvertAll(V, v => (v.M * m) + v.Value));
    }
}
