using System.Numerics;
using System.Runtime.CompilerServices;

namespace MatrixLang.Solvers.Transport.Exact;

/// <summary>
/// Chooses the entering cell by block search (Grigoriadis 1986): goes round the table a block at a time, and stops at the first block
/// with a negative reduced cost. The blocks depend on the shape of the table alone, never on the width of a vector.
/// </summary>
internal sealed class BlockPricing<T>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int SmallestBlock = 16;

    private readonly T[] costs;
    private readonly T[] dummyRow;
    private readonly T[] potential;
    private readonly int[] pricedRows;
    private readonly int columns;
    private readonly int blockSize;

    // Where the next block starts: an index into the priced rows, and a column.
    private int nextRow;
    private int nextColumn;

    /// <summary>The row after the table's last is the dummy. The potentials are those of all the rows, then of the columns.</summary>
    public BlockPricing(T[] costs, int columns, int[] pricedRows, T[] potential)
    {
        (this.costs, this.columns, this.pricedRows, this.potential) = (costs, columns, pricedRows, potential);
        dummyRow = new T[columns];
        blockSize = Math.Max(SmallestBlock, (int)Math.Sqrt((double)pricedRows.Length * columns));
    }

    /// <summary>False when no cell has a negative reduced cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFindEntering(out int row, out int column, out T reducedCost)
    {
        (row, column, reducedCost) = (0, 0, T.Zero);
        for (var unseen = (long)pricedRows.Length * columns; unseen > 0 && reducedCost == T.Zero; unseen -= blockSize)
        {
            for (var left = blockSize; left > 0;)
            {
                var (current, count) = (pricedRows[nextRow], Math.Min(left, columns - nextColumn));
                var least = PricingKernels.LeastSum(Costs(current).Slice(nextColumn, count), ColumnPotentials(nextColumn));
                if (least != T.MaxValue && least - potential[current] < reducedCost)
                {
                    (row, column, reducedCost) = (current, nextColumn, least - potential[current]);
                }

                Advance(count);
                left -= count;
            }
        }

        if (reducedCost == T.Zero)
        {
            return false;
        }

        column += PricingKernels.IndexOfSum(Costs(row)[column..], ColumnPotentials(column), reducedCost + potential[row]);
        return true;
    }

    /// <summary>The highest potential that leaves no negative reduced cost in a row; 0 if all its cells are forbidden.</summary>
    public T HighestPotential(int row) =>
        PricingKernels.LeastSum(Costs(row), ColumnPotentials(0)) is var least && least != T.MaxValue ? least : T.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<T> Costs(int row) => row * columns < costs.Length ? costs.AsSpan(row * columns, columns) : dummyRow;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<T> ColumnPotentials(int from) => potential.AsSpan(potential.Length - columns + from);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(int cells)
    {
        nextColumn += cells;
        if (nextColumn == columns)
        {
            (nextRow, nextColumn) = (nextRow + 1 < pricedRows.Length ? nextRow + 1 : 0, 0);
        }
    }
}
