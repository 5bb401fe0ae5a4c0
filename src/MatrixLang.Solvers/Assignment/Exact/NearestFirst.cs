using System.Numerics;
using System.Runtime.CompilerServices;

namespace MatrixLang.Solvers.Assignment;

/// <summary>
/// A binary heap of items by distance. The framework's queue would do, but over these types it starts out unoptimized, and
/// most runs end before that is mended.
/// </summary>
internal sealed class NearestFirst<T>
    where T : struct, IBinaryInteger<T>
{
    private (T Distance, int Item)[] heap = new (T, int)[1024];

    public int Count { get; private set; }

    public T NearestDistance => heap[0].Distance;

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(T distance, int item)
    {
        if (Count == heap.Length)
        {
            Array.Resize(ref heap, 2 * Count);
        }

        var (entries, at) = (heap, Count++);
        for (; at > 0 && distance < entries[(at - 1) / 2].Distance; at = (at - 1) / 2)
        {
            entries[at] = entries[(at - 1) / 2];
        }

        entries[at] = (distance, item);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Take()
    {
        var (entries, count) = (heap, --Count);
        var (nearest, last, at) = (entries[0].Item, entries[count], 0);
        for (var child = 1; child < count; at = child, child = (2 * at) + 1)
        {
            child += entries[child + 1].Distance < entries[child].Distance ? 1 : 0;
            if (last.Distance <= entries[child].Distance)
            {
                break;
            }

            entries[at] = entries[child];
        }

        entries[at] = last;
        return nearest;
    }
}
