using System.Numerics;
using System.Runtime.CompilerServices;

namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>The last two roads read from each city. Chains read the ring's own roads again and again, and a large table misses the cache.</summary>
internal sealed class RingRoads<T>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private readonly Roads<T> roads;
    private readonly (int Newer, int Older, T NewerLength, T OlderLength)[] recent;

    public RingRoads(Roads<T> roads)
    {
        (this.roads, recent) = (roads, new (int, int, T, T)[roads.Cities]);
        Array.Fill(recent, (-1, -1, T.Zero, T.Zero));
    }

    public T this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref var known = ref recent[from];
            if (known.Newer != to && known.Older != to)
            {
                known = (to, known.Newer, roads[from, to], known.NewerLength);
            }

            return known.Newer == to ? known.NewerLength : known.OlderLength;
        }
    }
}
