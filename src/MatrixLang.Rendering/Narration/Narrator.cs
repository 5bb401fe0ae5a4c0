using MatrixLang.Language;
using MatrixLang.Language.Binding;
using MatrixLang.Language.Messages;
using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Figures;
using MatrixLang.Rendering.Narration.Assignment;
using MatrixLang.Solvers;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Rendering.Narration;

/// <summary>A step as a reader gets it.</summary>
internal sealed record StepView(string Title, string Text, params IReadOnlyList<Figure> Figures)
{
    /// <summary>The figure shows nothing new, so an output with all steps on one page leaves it out.</summary>
    public bool RepeatsFigure { get; init; }
}

/// <summary>Turns one kind of problem's solutions and steps into sentences and figures.</summary>
internal abstract class Narrator(SolvedProblem solved, Catalog catalog)
{
    /// <summary>Larger tables are not drawn: nobody could read them.</summary>
    public const int LargestPicture = 30;

    protected SolvedProblem Solved { get; } = solved;

    protected Catalog Catalog { get; } = catalog;

    protected Labels Labels { get; } = new(solved.Problem, catalog.Say("name.dummy"));

    protected Problem Problem => Solved.Problem;

    protected Outcome Best => Solved.Best.Outcome;

    public static Narrator For(SolvedProblem solved, Catalog catalog) => new AssignmentNarrator(solved, catalog);

    public abstract StepView Explain(Step step);

    /// <summary>The solution in full; nothing when there is none.</summary>
    public abstract IEnumerable<Block> Solution(Outcome outcome);

    /// <summary>The solution in about <paramref name="longest"/> characters.</summary>
    public abstract string Brief(Outcome outcome, int longest);

    /// <summary>What happens to one cell of the user's table.</summary>
    public abstract IEnumerable<Block> AboutCell(Cell cell, CancellationToken cancellation);

    /// <summary>What happens to one row or column.</summary>
    public abstract IEnumerable<Block> AboutLine(Side side, int line);

    protected string Shortened(IEnumerable<string> parts, int count, string separator, int longest)
    {
        var length = 0;
        var kept = parts.TakeWhile((part, index) => (length += part.Length + separator.Length) <= longest || index == 0).ToList();
        return string.Join(separator, kept) + (kept.Count < count ? $" {Catalog.Say("editor.more", count - kept.Count)}" : "");
    }

    protected Paragraph AboutPotential(Side side, int line, Potentials potentials) => new(
        Catalog.Say("line.potential", side == Side.Rows ? "u" : "v", Labels.Cost(potentials.Of(side)[line])) + " "
        + Catalog.Say(Problem.Goal == Goal.Minimize ? "line.potentials-least" : "line.potentials-greatest"));

    protected string LineTitle(Side side, int line) => Catalog.Say(side == Side.Rows ? "line.row" : "line.column", Labels.Name(side, line)) + ".";
}
