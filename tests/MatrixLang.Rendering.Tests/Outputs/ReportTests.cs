using System.Text.Json;
using MatrixLang.Language.Messages;
using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Json;
using MatrixLang.Rendering.Markdown;
using MatrixLang.Rendering.Tests.Support;
using MatrixLang.Rendering.Text;
using MatrixLang.Tests;

namespace MatrixLang.Rendering.Tests.Outputs;

public class ReportTests
{
    [Fact]
    public Task The_worked_table_as_text() => Verify(new TextOutput().Write(Reports.WithSteps(Repository.Sample("worked-minimum.asgn"))));

    [Fact]
    public Task A_padded_maximization_with_ticks_as_Markdown() => Verify(
        new MarkdownOutput().Write(Reports.WithSteps("maximize\n     A    B  C\nAnn  9  2.5  -\nBo   8   -4  3\nsolve hungarian ticks dummy 0.25")), "md");

    [Fact]
    public Task Steps_as_JSON() => Verify(
        JsonReport.Write([("crews.asgn", Reports.Solve(Repository.Sample("crews.asgn")))], new ReportOptions(Steps: true), Catalog.English), "json");

    [Fact]
    public void JSON_numbers_keep_every_digit()
    {
        var json = JsonReport.Write([("a", Reports.Solve("1e20 -\n- 0.000000000001"))], new ReportOptions(), Catalog.English);

        Assert.Equal("100000000000000000000.000000000001", JsonDocument.Parse(json).RootElement.GetProperty("problems")[0].GetProperty("z").GetRawText());
    }

    [Fact]
    public void Wide_letters_and_combining_accents_keep_columns_aligned()
    {
        var table = Reports.WithSteps("東京 B\n大阪府 9 2\nZoe\u0308 6 4").OfType<Picture>().First();

        Assert.Single(TextFigures.Draw(table.Figure).Select(TextWidth.Of).Skip(1).Distinct());
    }
}
