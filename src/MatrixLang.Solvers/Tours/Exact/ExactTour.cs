namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>The exact tour solver: depth-first search that drops a path once it costs as much as the best tour.</summary>
internal static class ExactTour
{
    public static Outcome Solve(Instance instance, SearchOptions options, CancellationToken stop)
    {
        var (n, costs) = (instance.Rows, instance.Costs.Minimized<Int128>(instance.Goal));
        var (path, length, work) = (new List<int> { 0 }, Int128.MaxValue, options.IsReproducible ? 100_000_000 : long.MaxValue);
        var bound = instance.Costs.Origin(instance.Goal) * n;
        Outcome? best = null;
        var isProved = Extend(0);
        return isProved
            ? best is null ? new Outcome(SolveStatus.Infeasible) : best with { Status = SolveStatus.Optimal }
            : (best ?? new Outcome(SolveStatus.GaveUp)) with { Bound = bound };

        bool Extend(Int128 sum)
        {
            if (path.Count == n && costs[path[^1] * n] is var home && home != Int128.MaxValue && sum + home < length)
            {
                (length, best) = (sum + home, Tour.Outcome(SolveStatus.Feasible, instance, path));
                options.Report?.Invoke(new SearchProgress(best.Z, bound));
            }

            for (var city = 1; city < n; city++)
            {
                if (--work < 0 || stop.IsCancellationRequested)
                {
                    return false;
                }

                if (costs[(path[^1] * n) + city] is var cost && cost != Int128.MaxValue && sum + cost < length && !path.Contains(city))
                {
                    path.Add(city);
                    if (!Extend(sum + cost))
                    {
                        return false;
                    }

                    path.RemoveAt(path.Count - 1);
                }
            }

            return true;
        }
    }
}
