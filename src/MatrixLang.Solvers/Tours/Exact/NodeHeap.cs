using System.Numerics;
using System.Runtime.CompilerServices;

namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>A binary heap of nodes whose keys can be lowered.</summary>
internal sealed class NodeHeap<T>(int nodes)
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private readonly (T Key, int Node)[] entries = new (T, int)[nodes + 1];

    // Slots count from 1, so 0 means outside the heap.
    private readonly int[] slotOf = new int[nodes];

    public int Count { get; private set; }

    /// <summary>Adds a node or lowers its key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lower(int node, T key)
    {
        var slot = slotOf[node] == 0 ? ++Count : slotOf[node];
        for (; slot > 1 && key < entries[slot >> 1].Key; slot >>= 1)
        {
            Place(slot, entries[slot >> 1]);
        }

        Place(slot, (key, node));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pop()
    {
        var (top, last, slot) = (entries[1].Node, entries[Count--], 1);
        for (var child = 2; child <= Count; child = 2 * slot)
        {
            child += child < Count && entries[child + 1].Key < entries[child].Key ? 1 : 0;
            if (last.Key <= entries[child].Key)
            {
                break;
            }

            Place(slot, entries[child]);
            slot = child;
        }

        Place(slot, last);
        slotOf[top] = 0;
        return top;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int slot, (T Key, int Node) entry) => (entries[slot], slotOf[entry.Node]) = (entry, slot);
}
