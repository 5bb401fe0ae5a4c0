using MatrixLang.Language;
using MatrixLang.Language.Binding;

namespace MatrixLang.Server.Documents;

/// <summary>A document as it was read, with one solution, finished or not, for each of its problems.</summary>
internal sealed class Reading
{
    private readonly List<TaskCompletionSource<SolvedProblem?>> promises;
    private readonly SolvedProblem?[] finished;

    public Reading(BoundDocument bound)
    {
        Bound = bound;
        promises =
        [
            .. bound.Problems.Select(_ => new TaskCompletionSource<SolvedProblem?>(TaskCreationOptions.RunContinuationsAsynchronously)),
        ];
        finished = new SolvedProblem?[promises.Count];
        Solutions = promises.ConvertAll(promise => promise.Task);
    }

    public BoundDocument Bound { get; }

    /// <summary>A problem with an error ends in null.</summary>
    public IReadOnlyList<Task<SolvedProblem?>> Solutions { get; }

    public SolvedProblem? Finished(int index) => Volatile.Read(ref finished[index]);

    /// <summary>The document with the problems that are solved by now.</summary>
    public AsgnDocument SoFar() => new(Bound, [.. finished.OfType<SolvedProblem>()]);

    public void Finish(int index, SolvedProblem? solved)
    {
        Volatile.Write(ref finished[index], solved);
        promises[index].SetResult(solved);
    }
}
