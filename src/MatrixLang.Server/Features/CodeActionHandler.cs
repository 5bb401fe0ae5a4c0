using MatrixLang.Language;
using MatrixLang.Language.Writing;
using MatrixLang.Server.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TextEdit = MatrixLang.Language.Text.TextEdit;

namespace MatrixLang.Server.Features;

internal sealed class CodeActionHandler(Workspace workspace, EditorSettings settings) : ICodeActionHandler
{
    public CodeActionRegistrationOptions GetRegistrationOptions(CodeActionCapability capability, ClientCapabilities clientCapabilities) =>
        new() { CodeActionKinds = new(CodeActionKind.QuickFix, CodeActionKind.Refactor) };

    public Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken) =>
        workspace.AnswerAsync(request.TextDocument.Uri, version => ActionsAsync(version, request), cancellationToken);

    private async Task<CommandOrCodeActionContainer?> ActionsAsync(DocumentVersion version, CodeActionParams request)
    {
        var reading = await version.SettledAsync(Publisher.Patience * 2);
        if (reading.Bound.IndexAt(request.Range.Start.Line) is not { } index)
        {
            return null;
        }

        var actions = await Task.Run(() => reading.Finished(index) is { } solved ? Coursework(version, solved, index).ToList() : []);
        return new(actions.Where(action => request.Context.Only?.Any(kind => action.Kind.ToString().StartsWith(kind.ToString(), StringComparison.Ordinal)) != false)
            .Select(action => new CommandOrCodeAction(action)));
    }

    private IEnumerable<CodeAction> Coursework(DocumentVersion version, SolvedProblem solved, int index)
    {
        var writer = new WorkWriter(solved);
        foreach (var (key, edit) in new (string, TextEdit?)[] { ("action.next-step", writer.NextBlank()), ("action.whole-working", writer.Rest()) })
        {
            if (edit is not null)
            {
                yield return new CodeAction { Title = settings.Catalog.Say(key), Kind = CodeActionKind.Refactor, Edit = Protocol.Edit(version.Uri, [edit]) };
            }
        }

        if (solved.Problem.IsExercise || !solved.Work.IsEmpty)
        {
            var title = settings.Catalog.Say("action.hint");
            yield return new CodeAction { Title = title, Kind = CodeActionKind.QuickFix, Command = ProblemCommands.Create(ProblemCommands.Hint, title, version.Uri, index) };
        }
    }
}
