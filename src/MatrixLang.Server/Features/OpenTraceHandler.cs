using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Markdown;
using MatrixLang.Server.Documents;
using MediatR;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace MatrixLang.Server.Features;

/// <summary>For editors without a panel: writes the whole trace as Markdown and asks the editor to open it.</summary>
internal sealed class OpenTraceHandler(Workspace workspace, EditorSettings settings, TraceFiles files, ILanguageServerFacade editor) : ExecuteCommandHandlerBase
{
    public override async Task<Unit> Handle(ExecuteCommandParams request, CancellationToken cancellationToken)
    {
        if (request.Arguments is not [JValue { Value: string uri }, JValue { Value: long index }]
            || await workspace.AnswerFromLatestAsync(DocumentUri.Parse(uri), version => WriteAsync(version, (int)index), cancellationToken) is not { } path)
        {
            return Unit.Value;
        }

        if (settings.ShowsDocuments)
        {
            await editor.Window.ShowDocument(new() { Uri = DocumentUri.FromFileSystemPath(path), TakeFocus = true }, cancellationToken);
        }
        else
        {
            editor.Window.ShowInfo(settings.Catalog.Say("steps.written", path));
        }

        return Unit.Value;
    }

    protected override ExecuteCommandRegistrationOptions CreateRegistrationOptions(ExecuteCommandCapability capability, ClientCapabilities clientCapabilities) =>
        new() { Commands = new(TraceCommand.InServer) };

    private async Task<string?> WriteAsync(DocumentVersion version, int index)
    {
        if (index < 0 || index >= (await version.ReadAsync()).Solutions.Count || await version.SolvedAsync(index) is not { } solved)
        {
            return null;
        }

        var title = ProblemReport.Title(solved.Problem.Syntax, index, settings.Catalog);
        var blocks = new ProblemReport(solved, settings.Catalog).Whole(title, new ReportOptions(Steps: true));
        return await Task.Run(() => files.Write(new MarkdownOutput().Write(blocks)));
    }
}
