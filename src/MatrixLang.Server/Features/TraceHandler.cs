using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Html;
using MatrixLang.Server.Documents;
using MediatR;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace MatrixLang.Server.Features;

/// <summary>The problem is given by its index in the file, or by one of its lines.</summary>
[Method("matrixlang/trace", Direction.ClientToServer)]
internal sealed record TraceParams(DocumentUri Uri, int? Problem, int? Line) : IRequest<TraceResult?>;

internal sealed record TraceResult(int Problem, string Title, string Body, string Css);

/// <summary>Draws the whole trace for an editor that hosts it in a panel.</summary>
internal sealed class TraceHandler(Workspace workspace, EditorSettings settings, TraceContent trace) : IJsonRpcRequestHandler<TraceParams, TraceResult?>
{
    public Task<TraceResult?> Handle(TraceParams request, CancellationToken cancellationToken) => workspace.AnswerFromLatestAsync(
        request.Uri,
        async version =>
        {
            var bound = (await version.ReadAsync()).Bound;
            if ((request.Problem ?? bound.IndexAt(request.Line ?? 0)) is not { } index || index < 0 || index >= bound.Problems.Count)
            {
                return null;
            }

            var title = ProblemReport.Title(bound.Problems[index].Syntax, index, settings.Catalog);
            var blocks = await version.SolvedAsync(index) is { } solved
                ? trace.Blocks(version.Uri, solved, index)
                : [new Heading(1, title), new Paragraph(settings.Catalog.Say("editor.has-errors"))];
            return new TraceResult(index, title, await Task.Run(() => HtmlOutput.Write(blocks), cancellationToken), HtmlOutput.Css);
        },
        cancellationToken);
}
