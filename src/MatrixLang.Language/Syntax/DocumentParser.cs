using MatrixLang.Language.Text;

namespace MatrixLang.Language.Syntax;

/// <summary>Groups the lines of a file into problems. It always gives a tree: a line that it cannot read costs only that line.</summary>
internal static class DocumentParser
{
    public static DocumentSyntax Parse(SourceText source, CancellationToken cancellation = default)
    {
        var (problems, comments) = (new List<ProblemSyntax>(), new List<TextSpan>());
        var problem = new ProblemBuilder();
        foreach (var (line, isRuledBelow, next) in WithNeighbours(source, comments))
        {
            cancellation.ThrowIfCancellationRequested();
            if (problem.TryAddBrackets(line))
            {
                continue;
            }

            if (new LineReader(line, next, problem.Place).Read() is not { } statement)
            {
                problem.AddRow(line, isRuledBelow, next);
                continue;
            }

            if (statement.Statement is TitleSyntax && problem.Place != LinePlace.BeforeAnyTitle)
            {
                problems.Add(problem.Build());
                problem = new ProblemBuilder();
            }

            problem.AddStatement(line, statement);
        }

        return new DocumentSyntax(source, problem.IsEmpty ? problems : [.. problems, problem.Build()], comments);
    }

    /// <summary>The lines that say something, each with the next such line.</summary>
    private static IEnumerable<(SourceLine Line, bool IsRuledBelow, SourceLine? Next)> WithNeighbours(
        SourceText source,
        List<TextSpan> comments
    )
    {
        SourceLine? waiting = null;
        var isRuledBelow = false;
        for (var index = 0; index < source.LineCount; index++)
        {
            var line = new SourceLine(source, index);
            if (line.Comment is { } comment)
            {
                comments.Add(comment);
            }

            if (line.IsBlank || line.IsRule)
            {
                isRuledBelow |= !line.IsBlank;
                continue;
            }

            if (waiting is not null)
            {
                yield return (waiting, isRuledBelow, line);
            }

            (waiting, isRuledBelow) = (line, false);
        }

        if (waiting is not null)
        {
            yield return (waiting, isRuledBelow, null);
        }
    }
}
