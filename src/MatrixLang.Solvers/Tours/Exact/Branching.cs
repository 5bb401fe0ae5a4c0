using System.Numerics;

namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>
/// Depth-first branch and bound on 1-trees (Held and Karp 1971), which can pause and go on. Of the edges that the ascent took nearest to
/// half of the time, a few are probed both ways, and the one that raises both bounds most is branched on, the lower bound first.
/// Exponential at worst; O(m + n × depth) memory. Ties go to the earlier edge, and to requiring it.
/// </summary>
internal sealed class Branching<T>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int ProbedEdges = 6;

    private readonly Graph<T> graph;
    private readonly Subproblem<T> problem;
    private readonly Incumbent<T> best;
    private readonly Budget budget;
    private readonly Ascent<T> ascent;
    private readonly Elimination<T> elimination;
    private readonly Stack<Branch> open = new();

    public Branching(Graph<T> graph, Subproblem<T> problem, T[] penalties, Incumbent<T> best, Budget budget)
    {
        (this.graph, this.problem, this.best, this.budget) = (graph, problem, best, budget);
        ascent = new Ascent<T>(graph, problem, best, budget);
        elimination = new Elimination<T>(graph.Nodes, problem, ascent.Tree, budget);
        open.Push(new Branch(problem.Mark, null, [.. penalties], T.Zero));
    }

    private T Cutoff => graph.Cutoff(best.Length);

    public void Run(long work)
    {
        var end = budget.Spent + work;
        while (budget.Spent < end && !budget.IsOver && open.TryPop(out var branch))
        {
            Explore(branch);
        }

        best.Raise(open.Count == 0 ? best.Length : graph.BoundFrom(T.Min(open.Min(branch => branch.Weight), Cutoff + T.One)));
    }

    private void Explore(Branch branch)
    {
        var penalties = branch.Penalties;
        var weight = Evaluate(branch, branch.Decision is null ? Pace.Root(graph.Nodes) : Pace.Branch);
        if (weight > Cutoff)
        {
            return;
        }

        if (budget.IsOver)
        {
            open.Push(branch);
            return;
        }

        ascent.Tree.TryBuild(penalties);
        elimination.Run(penalties, Cutoff - ascent.Tree.Weight);
        if (problem.Propagate())
        {
            Split(new Branch(problem.Mark, null, penalties, weight));
        }
    }

    /// <summary>Enters a branch, improves its penalties and returns a scaled length that none of its tours is below.</summary>
    private T Evaluate(Branch branch, Pace pace)
    {
        problem.UndoTo(branch.Mark);
        if (branch.Decision is var (edge, state))
        {
            problem.Decide(edge, state);
        }

        return branch.Weight <= Cutoff && problem.Propagate() ? T.Max(branch.Weight, ascent.Climb(branch.Penalties, pace)) : T.MaxValue;
    }

    private void Split(Branch parent)
    {
        // With every edge decided, one more visit finds the tour that they make.
        var (children, highest) = (new[] { parent }, double.MinValue);
        foreach (var edge in LeastCertainEdges())
        {
            var (with, without) = (Probe(parent, edge, EdgeState.Required), Probe(parent, edge, EdgeState.Excluded));
            var isForced = with.Weight > Cutoff || without.Weight > Cutoff;
            var score = isForced ? double.MaxValue : Rise(parent, with) * Rise(parent, without);
            if (score > highest)
            {
                (children, highest) = (with.Weight <= without.Weight ? [without, with] : [with, without], score);
            }

            if (isForced)
            {
                break;
            }
        }

        Array.ForEach(children, open.Push);
    }

    private int[] LeastCertainEdges()
    {
        var shortlist = new Shortlist<T>(ProbedEdges);
        for (var edge = 0; edge < problem.Edges.Length; edge++)
        {
            if (problem[edge] == EdgeState.Free)
            {
                shortlist.Offer(edge, T.CreateTruncating(Math.Abs((2 * ascent.Uses[edge]) - ascent.Trees)), T.Zero);
            }
        }

        return shortlist.Take();
    }

    private Branch Probe(Branch parent, int edge, EdgeState state)
    {
        var child = parent with { Decision = (edge, state), Penalties = [.. parent.Penalties] };
        return child with { Weight = Evaluate(child, Pace.Probe) };
    }

    // The share of the gap that is added keeps one side's rise in the score when the other side has none.
    private double Rise(Branch parent, Branch child) =>
        double.CreateTruncating(child.Weight - parent.Weight) + (double.CreateTruncating(Cutoff - parent.Weight) / 100);

    /// <summary>The decisions up to a mark of the subproblem and one more, with a weight that no tour among them is below.</summary>
    private sealed record Branch(int Mark, (int Edge, EdgeState State)? Decision, T[] Penalties, T Weight);
}
