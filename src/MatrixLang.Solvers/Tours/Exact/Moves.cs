using System.Numerics;

namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>
/// Improving moves from one city, over neighbour lists: a chain of flips (Lin and Kernighan 1973) where direction makes no difference,
/// and the swap of two adjacent pieces of any length (Or 1976), which turns nothing round. The first improvement found is made.
/// A try costs O(1) and a change O(n). Ties go to the nearer neighbour.
/// </summary>
internal sealed class Moves<T>(Roads<T> roads, Ring ring, Action<int> wake, Budget budget)
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int LongestChain = 12;

    private readonly (int From, int To)[] laid = new (int, int)[LongestChain];

    public int[][] Neighbours { get; set; } = [];

    /// <summary>The gain of the move that was made, or 0.</summary>
    public T ImproveFrom(int city)
    {
        var gain = SwapPieces(city);
        if (gain == T.Zero && roads.IsSymmetric)
        {
            gain = ChainFrom(city, ring.Next(city));
            gain = gain == T.Zero ? ChainFrom(city, ring.Previous(city)) : gain;
        }

        return gain;
    }

    private static int Breadth(int depth) =>
        depth switch
        {
            0 => 5,
            1 => 3,
            _ => 1,
        };

    /// <summary>Turns a, a′ … b, b′ … c, c′ into a, b′ … c, a′ … b, c′.</summary>
    private T SwapPieces(int a)
    {
        budget.Spend(30);
        var afterA = ring.Next(a);
        foreach (var afterB in Neighbours[a])
        {
            var firstGain = roads[a, afterA] - roads[a, afterB];
            if (firstGain <= T.Zero)
            {
                break;
            }

            budget.Spend(70);
            var b = ring.Previous(afterB);
            foreach (var afterC in Neighbours[b])
            {
                var secondGain = firstGain + roads[b, afterB] - roads[b, afterC];
                if (secondGain <= T.Zero)
                {
                    break;
                }

                var c = ring.Previous(afterC);
                if (
                    ring.Steps(afterA, afterC) > ring.Steps(afterA, afterB)
                    && secondGain + roads[c, afterC] - roads[c, afterA] is var gain
                    && gain > T.Zero
                )
                {
                    ring.ReversePieces([afterA, afterB, afterC]);
                    Wake(a, afterA, b, afterB, c, afterC);
                    return gain;
                }
            }
        }

        return T.Zero;
    }

    private T ChainFrom(int anchor, int end) => Chain(anchor, end, roads[anchor, end], 0);

    /// <summary>Extends a chain that has gained <paramref name="open"/> without the road from its anchor to its loose end.</summary>
    private T Chain(int anchor, int end, T open, int depth)
    {
        var tried = 0;
        for (var left = Breadth(depth); left > 0 && BestLink(anchor, end, open, depth, ref tried) is (var near, var freed); left--)
        {
            var extended = open - roads[end, near] + roads[near, freed];
            var gain = extended - roads[freed, anchor];
            var canGoOn = depth + 1 < LongestChain && Neighbours[freed] is [var nearest, ..] && roads[freed, nearest] < extended;
            if (gain <= T.Zero && !canGoOn)
            {
                continue;
            }

            var mark = ring.Mark;
            var (first, last) = ring.Next(anchor) == end ? (end, freed) : (freed, end);
            ring.Flip(first, last);
            laid[depth] = (end, near);
            gain = gain > T.Zero ? gain : Chain(anchor, freed, extended, depth + 1);
            if (gain > T.Zero)
            {
                Wake(anchor, end, near, freed);
                return gain;
            }

            ring.UndoTo(mark);
        }

        return T.Zero;
    }

    /// <summary>The untried neighbour of the loose end that leaves the most gain, with the city that loses its road to it.</summary>
    private (int Near, int Freed)? BestLink(int anchor, int end, T open, int depth, ref int tried)
    {
        budget.Spend(70);
        var (neighbours, isForward) = (Neighbours[end], ring.Next(anchor) == end);
        var (chosen, chosenFreed, most) = (-1, 0, T.MinValue);
        for (var index = 0; index < neighbours.Length && roads[end, neighbours[index]] < open; index++)
        {
            var near = neighbours[index];
            var freed = isForward ? ring.Previous(near) : ring.Next(near);
            var gain = roads[near, freed] - roads[end, near];
            if (gain > most && (tried & (1 << index)) == 0 && near != anchor && freed != end && !WasLaid(near, freed, depth))
            {
                (chosen, chosenFreed, most) = (index, freed, gain);
            }
        }

        if (chosen < 0)
        {
            return null;
        }

        tried |= 1 << chosen;
        return (neighbours[chosen], chosenFreed);
    }

    private bool WasLaid(int a, int b, int depth)
    {
        foreach (var (from, to) in laid.AsSpan(0, depth))
        {
            if ((from == a && to == b) || (from == b && to == a))
            {
                return true;
            }
        }

        return false;
    }

    private void Wake(params ReadOnlySpan<int> cities)
    {
        foreach (var city in cities)
        {
            wake(city);
        }
    }
}
