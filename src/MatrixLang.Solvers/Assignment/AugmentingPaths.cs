using System.Numerics;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Solvers.Assignment;

/// <summary>
/// Shortest augmenting paths (Tomizawa 1971; Jonker and Volgenant 1987): each row is added by Dijkstra's search on the
/// reduced costs. O(rows² × columns). Of equally near columns a free one wins, then the first.
/// </summary>
internal sealed class AugmentingPaths<T>(T[] costs, int rows, int columns)
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int None = -1;

    private readonly int[] rowOfColumn = [.. Enumerable.Repeat(None, columns)];
    private readonly int[] reachedFrom = new int[columns];
    private readonly T[] distance = new T[columns];
    private readonly bool[] isSettled = new bool[columns];
    private readonly List<int> settled = [];

    public int[] ColumnOfRow { get; } = [.. Enumerable.Repeat(None, rows)];

    public T[] U { get; } = new T[rows];

    public T[] V { get; } = new T[columns];

    public bool TryAssign(int start)
    {
        Array.Fill(distance, T.MaxValue);
        Array.Clear(isSettled);
        settled.Clear();
        var (row, length) = (start, T.Zero);
        while (RelaxAndFindNearest(row, length) is var column and not None)
        {
            length = distance[column];
            if (rowOfColumn[column] == None)
            {
                UpdatePotentials(start, length);
                Augment(column);
                return true;
            }

            isSettled[column] = true;
            settled.Add(column);
            row = rowOfColumn[column];
        }

        return false;
    }

    /// <summary>After a failed search: the rows that it met have only the columns that it settled, which is one too few.</summary>
    public Shortage Shortage(int start, Side side) =>
        new(side, [.. settled.Select(column => rowOfColumn[column]).Append(start).Order()], [.. settled.Order()]);

    private int RelaxAndFindNearest(int row, T length)
    {
        var cells = costs.AsSpan(row * columns, columns);
        var offset = length - U[row];
        var (nearest, least) = (None, T.MaxValue);
        for (var column = 0; column < cells.Length; column++)
        {
            if (isSettled[column])
            {
                continue;
            }

            if (cells[column] != T.MaxValue && offset + cells[column] - V[column] is var through && through < distance[column])
            {
                (distance[column], reachedFrom[column]) = (through, row);
            }

            var winsTie = distance[column] == least && nearest != None && rowOfColumn[column] == None && rowOfColumn[nearest] != None;
            if (distance[column] < least || winsTie)
            {
                (nearest, least) = (column, distance[column]);
            }
        }

        return nearest;
    }

    private void UpdatePotentials(int start, T length)
    {
        U[start] += length;
        foreach (var column in settled)
        {
            U[rowOfColumn[column]] += length - distance[column];
            V[column] -= length - distance[column];
        }
    }

    private void Augment(int column)
    {
        while (column != None)
        {
            var row = rowOfColumn[column] = reachedFrom[column];
            (column, ColumnOfRow[row]) = (ColumnOfRow[row], column);
        }
    }
}
