using MatrixLang.Language;
using MatrixLang.Rendering.Coursework;
using MatrixLang.Rendering.Documents;
using MatrixLang.Server.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace MatrixLang.Server.Features;

/// <summary>A problem's whole trace or, while it is a concealed exercise, the student's own steps in its place.</summary>
internal sealed class TraceContent(EditorSettings settings, ExerciseState exercises)
{
    public IEnumerable<Block> Blocks(DocumentUri uri, SolvedProblem solved, int index)
    {
        var (catalog, syntax) = (settings.Catalog, solved.Problem.Syntax);
        var title = ProblemReport.Title(syntax, index, catalog);
        var work = new WorkReport(solved, catalog, isConcealed: true);
        return !exercises.IsConcealed(uri, syntax)
            ? new ProblemReport(solved, catalog).Whole(title, new ReportOptions(Steps: true))
            :
            [
                new Heading(1, title),
                new Paragraph(catalog.Say("exercise.hidden")),
                .. solved.Work.All.SelectMany(judgement => work.About(judgement).Prepend(new Heading(3, WorkReport.Title(judgement)))),
            ];
    }
}
