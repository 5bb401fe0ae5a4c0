using MatrixLang.Language.Text;
using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Figures;
using MatrixLang.Solvers.Tables;

namespace MatrixLang.Rendering.Svg;

internal static class SvgFigures
{
    /// <summary>An image with its own colours and only the styles that it uses.</summary>
    public static string Standalone(Picture picture, Palette palette)
    {
        var canvas = Draw(picture.Figure, null);
        canvas.Legend(picture.Figure.Legend, mayStandBeside: true);
        return canvas.Finish(
            picture.Description,
            $"<style>svg{{{palette.Variables}}}{SvgStyle.Css(SvgStyle.Rules.Keys.Where(canvas.Classes.Contains))}</style>"
        );
    }

    /// <summary>An element for a page that has <see cref="SvgStyle"/> in its style sheet.</summary>
    public static (string Svg, double Width) Inline(Picture picture, Func<Cell, TextSpan?>? sourceOf = null)
    {
        var canvas = Draw(picture.Figure, sourceOf);
        canvas.Legend(picture.Figure.Legend, mayStandBeside: false);
        return (canvas.Finish(picture.Description, ""), canvas.Width);
    }

    private static SvgCanvas Draw(Figure figure, Func<Cell, TextSpan?>? sourceOf)
    {
        var canvas = new SvgCanvas();
        switch (figure)
        {
            case TableFigure table:
                new SvgTable(table, canvas).Draw(sourceOf);
                break;
            case GraphFigure graph:
                new SvgGraph(graph, canvas).Draw();
                break;
            case TreeFigure tree:
                SvgTree.Draw(tree, canvas);
                break;
            case ChartFigure chart:
                SvgChart.Draw(chart, canvas);
                break;
            default:
                throw new ArgumentException($"{figure.GetType().Name} has no picture.", nameof(figure));
        }

        return canvas;
    }
}
