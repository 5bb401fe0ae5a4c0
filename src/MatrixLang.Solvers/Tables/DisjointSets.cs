namespace MatrixLang.Solvers.Tables;

/// <summary>Union–find with path halving.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public int Find(int item)
    {
        while (parent[item] != item)
        {
            item = parent[item] = parent[parent[item]];
        }

        return item;
    }

    /// <summary>False when the two are in one set already.</summary>
    public bool TryJoin(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        parent[first] = second;
        return first != second;
    }
}
