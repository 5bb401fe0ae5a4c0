using System.Security.Cryptography;
using System.Text;
using MatrixLang.Language;
using MatrixLang.Language.Analysis;
using MatrixLang.Language.Binding;
using MatrixLang.Rendering.Facts;
using MatrixLang.Solvers;
using static MatrixLang.Rendering.SolutionFiles.SolutionFileSyntax;

namespace MatrixLang.Rendering.SolutionFiles;

/// <summary>Writes format 1: results under fixed labels, and no sentence that we might want to reword.</summary>
internal sealed class SolutionFileWriter(StoredSolutions stored)
{
    private const int LargestTableShown = 50;

    public string Write(AsgnDocument document) => string.Join("\n\n", document.Problems.SelectMany(Paragraphs).Prepend(FirstLine));

    private static string Fields(params IEnumerable<(string Label, object? Value)> fields) =>
        string.Join('\n', fields.Where(field => field.Value is not null).Select(field => Field(field.Label, field.Value!.ToString()!)));

    private static string Written(ExactNumber? number) => number?.ToString() ?? "-";

    private static string List(IEnumerable<string> items) => string.Join(", ", items.Select(Escape).DefaultIfEmpty("(none)"));

    private static IEnumerable<string[]> Lines(TableFact table) => table.Rows
        .Select((name, row) => (string[])[name, .. table.Columns.Select((_, column) => Written(table.CellAt(row, column)))])
        .Prepend(["", .. table.Columns]);

    /// <summary>The table itself or, when it is too large to read, a fingerprint that changes with it.</summary>
    private static string Input(Problem problem)
    {
        var table = new TableFact("table", problem.RowNames, problem.ColumnNames, (row, column) => problem.Instance.Costs[row, column] is { } cost ? problem.Cost(cost) : null);
        if (Math.Max(problem.Instance.Rows, problem.Instance.Columns) <= LargestTableShown)
        {
            return Table([.. Lines(table)], textColumns: 1);
        }

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var line in Lines(table))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(string.Join('\t', line) + "\n"));
        }

        return $"Table SHA-256: {Convert.ToHexStringLower(hash.GetHashAndReset())}";
    }

    private static IEnumerable<string> Paragraphs(StepFacts step, int number)
    {
        yield return $"### {number}. {step.Kind}";
        var fields = Fields(step.Facts.Select(fact => (fact.Name, (object?)(fact switch
        {
            NumberFact one => Written(one.Value),
            NumbersFact numbers => List(numbers.Values.Select(Written)),
            NamesFact names => List(names.Values),
            PairsFact pairs => List(pairs.Values.Select(pair => $"{pair.Row} → {pair.Column}")),
            _ => null,
        }))));
        foreach (var paragraph in step.Facts.OfType<TableFact>().Select(table => Table([.. Lines(table)], textColumns: 1)).Prepend(fields).Where(text => text != ""))
        {
            yield return paragraph;
        }
    }

    private static string Solution(Problem problem, Outcome outcome) => Table(
        [
            ["row", "column", "value"],
            .. outcome.Plan.Select(used =>
                (string[])[problem.RowNames[used.Row], problem.ColumnNames[used.Column], Written(problem.Cost(problem.Instance.Costs[used.Cell]!.Value))]),
        ],
        textColumns: 2);

    private IEnumerable<string> Paragraphs(SolvedProblem solved) =>
    [
        $"# {solved.Kind.Keyword()} {Escape(solved.Name ?? "")}".TrimEnd(),
        Fields(
            ("goal", solved.Goal.Keyword()),
            ("size", $"{solved.Problem.Instance.Rows} × {solved.Problem.Instance.Columns}"),
            ("status", solved.Status.Keyword()),
            ("Z", solved.Z),
            ("unique", solved.IsUnique switch { true => "yes", false => "no", null => null })),
        Input(solved.Problem),
        .. solved.Results.SelectMany(result => Paragraphs(solved.Problem, result)),
    ];

    private IEnumerable<string> Paragraphs(Problem problem, MethodResult result)
    {
        var outcome = result.Call.Method.IsExact ? stored.KeepOrReplace(problem, result.Outcome) : result.Outcome;
        var facts = new FactFinder(problem);
        return
        [
            $"## {result.Call.Label}",
            .. outcome.Steps.SelectMany((step, index) => Paragraphs(facts.Of(step), index + 1)),
            "### result",
            Fields(("status", outcome.Status.Keyword()), ("Z", outcome.Z is { } z ? problem.Total(z) : null)),
            .. outcome.Plan.Count == 0 ? [] : new[] { Solution(problem, outcome) },
        ];
    }
}
