using System.Net;
using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Svg;

namespace MatrixLang.Rendering.Html;

/// <summary>Blocks as HTML with inline pictures.</summary>
internal static class HtmlOutput
{
    /// <summary>VS Code sets the classes of the body to its theme.</summary>
    public static string Css =>
        $"body{{{Palette.Light.Variables};line-height:1.5;max-width:60em}}body.vscode-dark{{{Palette.Dark.Variables}}}"
        + $"body.vscode-high-contrast{{{Palette.HighContrastDark.Variables}}}body.vscode-high-contrast-light{{{Palette.HighContrastLight.Variables}}}"
        + "figure{margin:.5em 0;overflow-x:auto}table{border-collapse:collapse}td,th{padding:.1em .8em;text-align:left;border-bottom:1px solid var(--grid)}"
        + ".number{text-align:right}" + SvgStyle.Css(SvgStyle.Rules.Keys);

    public static string Write(IEnumerable<Block> blocks) => string.Concat(blocks.Select(block => Write(block) + "\n"));

    private static string Write(Block block) => block switch
    {
        Heading heading => Element($"h{heading.Level}", heading.Text),
        Paragraph paragraph => $"<p>{(paragraph.Lead == "" ? "" : Element("strong", paragraph.Lead) + " ")}{WebUtility.HtmlEncode(paragraph.Text)}</p>",
        Bullets bullets => $"<ul>{string.Concat(bullets.Items.Select(item => Element("li", item)))}</ul>",
        Listing listing => $"<table>{Row("th", listing.Header, listing)}{string.Concat(listing.Rows.Select(row => Row("td", row, listing)))}</table>",
        Picture picture => $"<figure>{SvgFigures.Inline(picture)}</figure>",
        _ => throw new ArgumentException($"{block.GetType().Name} has no HTML form.", nameof(block)),
    };

    private static string Row(string tag, IReadOnlyList<string> cells, Listing listing) =>
        $"<tr>{string.Concat(cells.Select((text, column) => Element(tag, text, listing.IsText(column) ? "" : " class=\"number\"")))}</tr>";

    private static string Element(string tag, string text, string attributes = "") => $"<{tag}{attributes}>{WebUtility.HtmlEncode(text)}</{tag}>";
}
