using MatrixLang.Language;
using MatrixLang.Language.Messages;
using MatrixLang.Rendering.Documents;

namespace MatrixLang.Rendering.Tests.Support;

internal static class Reports
{
    public static AsgnDocument Solve(string text)
    {
        var document = AsgnDocument.Solve(text);
        Assert.Empty(document.Diagnostics.Select(diagnostic => diagnostic.ToString()));
        return document;
    }

    public static List<Block> WithSteps(string text) =>
        [.. ProblemReport.Of(Solve(text), null, new ReportOptions(Steps: true), Catalog.English)];
}
