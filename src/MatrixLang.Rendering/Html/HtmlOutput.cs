using System.Net;
using MatrixLang.Language.Text;
using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Svg;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Rendering.Html;

/// <summary>Blocks as HTML with inline pictures.</summary>
internal static class HtmlOutput
{
    private const int WidestBesideFlowchart = 680;

    public static string Write(IEnumerable<Block> blocks, Func<Cell, TextSpan?>? sourceOf = null) =>
        string.Concat(blocks.Select(block => Write(block, sourceOf) + "\n"));

    private static string Write(Block block, Func<Cell, TextSpan?>? sourceOf) =>
        block switch
        {
            Heading heading => Element($"h{heading.Level}", heading.Text),
            Paragraph paragraph =>
                $"<p>{(paragraph.Lead == "" ? "" : Element("strong", paragraph.Lead) + " ")}{WebUtility.HtmlEncode(paragraph.Text)}</p>",
            Bullets bullets => $"<ul>{string.Concat(bullets.Items.Select(item => Element("li", item)))}</ul>",
            Listing listing =>
                $"<table>{Row("th", listing.Header, listing)}{string.Concat(listing.Rows.Select(row => Row("td", row, listing)))}</table>",
            Picture picture => Figure(SvgFigures.Inline(picture, sourceOf)),
            _ => throw new ArgumentException($"{block.GetType().Name} has no HTML form.", nameof(block)),
        };

    private static string Figure((string Svg, double Width) picture) =>
        $"<figure{(picture.Width > WidestBesideFlowchart ? " class=\"wide\"" : "")}>{picture.Svg}</figure>";

    private static string Row(string tag, IReadOnlyList<string> cells, Listing listing) =>
        $"<tr>{string.Concat(cells.Select((text, column) => Element(tag, text, listing.IsText(column) ? "" : " class=\"number\"")))}</tr>";

    private static string Element(string tag, string text, string attributes = "") =>
        $"<{tag}{attributes}>{WebUtility.HtmlEncode(text)}</{tag}>";
}
