using System.Numerics;

namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>
/// A nearly best assignment of successors within a counted amount of work: the auction with a shrinking least bid (Bertsekas 1988).
/// A bid costs O(n), and a round usually takes a few for each city. Ties go to the earlier city.
/// </summary>
internal sealed class Auction<T>(Graph<T> graph, Budget budget)
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const long MostWork = 2_500_000_000;

    private readonly T[] prices = new T[graph.Roads.Cities];
    private readonly long end = budget.Spent + MostWork;

    /// <summary>The successors and the scaled potentials of arrivals after the last complete round, or null without one.</summary>
    public (int[] Successor, T[] Arrivals)? Run()
    {
        var (shrink, cities) = (T.CreateTruncating(8), T.CreateTruncating(prices.Length));
        var leastBid = T.CreateTruncating(graph.Roads.Units.LongestRoad) * graph.Scale / cities * shrink;
        (int[], T[])? result = null;
        for (var round = 0; round < 5 && Round(leastBid + T.One) is { } successor; round++, leastBid /= shrink)
        {
            result = (successor, Array.ConvertAll(prices, price => -price));
        }

        return result;
    }

    private int[]? Round(T leastBid)
    {
        var (successor, owner) = (new int[prices.Length], new int[prices.Length]);
        var bidders = new Queue<int>(Enumerable.Range(0, prices.Length));
        Array.Fill(owner, -1);
        while (bidders.TryDequeue(out var from))
        {
            var (to, lead) = Favourite(from);
            prices[to] += T.Min(lead, leastBid * T.CreateTruncating(prices.Length)) + leastBid;
            if (prices[to] > graph.LargestPenalty || !budget.TrySpend(2L * prices.Length) || budget.Spent > end)
            {
                return null;
            }

            if (owner[to] >= 0)
            {
                bidders.Enqueue(owner[to]);
            }

            (owner[to], successor[from]) = (from, to);
        }

        return successor;
    }

    /// <summary>The cheapest successor at the present prices, and its lead over the next.</summary>
    private (int To, T Lead) Favourite(int from)
    {
        var (roads, scale) = (graph.Roads, graph.Scale);
        var (favourite, least, second) = (0, T.MaxValue, T.MaxValue);
        for (var to = 0; to < prices.Length; to++)
        {
            var cost = (roads[from, to] * scale) + prices[to];
            if (cost < second)
            {
                (favourite, least, second) = cost < least ? (to, cost, least) : (favourite, least, cost);
            }
        }

        return (favourite, second - least);
    }
}
