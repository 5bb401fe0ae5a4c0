using MatrixLang.Language;
using MatrixLang.Rendering.Documents;
using MatrixLang.Server.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace MatrixLang.Server.Features;

/// <summary>Above each problem: Z, the solution and the methods. A click opens the whole trace.</summary>
internal sealed class CodeLensHandler(Workspace workspace, EditorSettings settings) : ICodeLensHandler
{
    private const int LongestSolution = 90;

    public CodeLensRegistrationOptions GetRegistrationOptions(CodeLensCapability capability, ClientCapabilities clientCapabilities) => new();

    public Task<CodeLensContainer?> Handle(CodeLensParams request, CancellationToken cancellationToken) =>
        workspace.AnswerFromLatestAsync(request.TextDocument.Uri, LensesAsync, cancellationToken);

    /// <summary>A zero-width space keeps a name such as <c>$(x)</c> from turning into an icon.</summary>
    private static string AsText(string title) => title.Replace("$(", "$\u200B(", StringComparison.Ordinal);

    private async Task<CodeLensContainer?> LensesAsync(DocumentVersion version)
    {
        // An editor that cannot be told to ask again has to wait for the result.
        var reading = await version.SettledAsync(settings.RefreshesLenses ? Publisher.Patience * 2 : Timeout.InfiniteTimeSpan);
        return new(reading.Bound.Problems.SelectMany((problem, index) =>
        {
            var commands = reading.Finished(index) is { } solved
                ? Titles(solved).Select(title => TraceCommand.Create(settings, AsText(title), version.Uri, index))
                : [new Command { Name = "", Title = settings.Catalog.Say(problem.Problem is null ? "editor.has-errors" : "editor.solving") }];
            return commands.Select(command => new CodeLens { Range = problem.Syntax.FirstLine.ToRange(), Command = command });
        }));
    }

    private IEnumerable<string> Titles(SolvedProblem solved)
    {
        var report = new ProblemReport(solved, settings.Catalog);
        yield return report.Verdicts.Headline;

        // The methods come before the solution, since a narrow editor cuts the line.
        var areCompared = solved.Results.Count > 1 || solved.Results[0].Call != solved.Best.Call;
        foreach (var result in solved.Results.Where(_ => areCompared))
        {
            yield return report.Verdicts.Short(result);
        }

        if (solved.Z is not null)
        {
            yield return report.Narrator.Brief(solved.Best.Outcome, LongestSolution);
        }

        foreach (var result in solved.Results.Where(result => !areCompared && result.Outcome.Steps.Count > 0))
        {
            yield return settings.Catalog.Say("steps.count", result.Call.Label, result.Outcome.Steps.Count);
        }
    }
}
