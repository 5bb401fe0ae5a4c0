using MatrixLang.Language.Text;
using MatrixLang.Rendering.Figures;

namespace MatrixLang.Rendering.Svg;

/// <summary>Draws a tree from the top down. Each subtree moves left until it touches the one before it.</summary>
internal static class SvgTree
{
    private const int BoxHeight = 30;
    private const int LevelHeight = 44;
    private const int Padding = 8;
    private const int LongestLabel = 26;

    public static void Draw(TreeFigure tree, SvgCanvas canvas)
    {
        var outline = tree.Outline();
        var labels = outline.ConvertAll(entry => TextWidth.Shorten(entry.Node.Label, LongestLabel));
        var width = outline.Select((entry, index) => Math.Max(TextWidth.Of(labels[index]) * SvgStyle.SmallCharacterWidth, SvgCanvas.Measure(entry.Node.Value))).Max() + 14;
        var slots = Slots(outline);
        var centres = outline.Select((entry, index) =>
            (X: Padding + (width / 2) + ((slots[index] - slots.Min()) * (width + 8)), Y: Padding + (BoxHeight / 2.0) + (entry.Depth * LevelHeight))).ToList();
        canvas.Lines("branch", outline.Index().Skip(1).Select(entry =>
            new[] { (centres[entry.Item.Parent].X, centres[entry.Item.Parent].Y + (BoxHeight / 2.0)), (centres[entry.Index].X, centres[entry.Index].Y - (BoxHeight / 2.0)) }));
        foreach (var (index, (node, _, _)) in outline.Index())
        {
            var (x, y) = centres[index];
            canvas.Box(x - (width / 2), y - (BoxHeight / 2.0), width, BoxHeight, node.Marks == Mark.None ? "node" : "paper", 2);
            canvas.Frame(node.Marks, x, y, width, BoxHeight);
            canvas.Text(x, y - 8, labels[index], "small");
            canvas.Text(x, y + 6, node.Value, "strong");
        }

        (canvas.Width, canvas.Height) = (centres.Max(at => at.X) + (width / 2) + Padding, centres.Max(at => at.Y) + (BoxHeight / 2.0) + Padding);
    }

    /// <summary>Each node's place across, in widths of a box, with a parent centred over its children.</summary>
    private static double[] Slots(List<(TreeNode Node, int Depth, int Parent)> outline)
    {
        var slots = new double[outline.Count];
        var children = Enumerable.Range(0, outline.Count).ToLookup(index => outline[index].Parent);
        List<int> Place(int node)
        {
            var placed = new List<int>();
            foreach (var subtree in children[node].Select(Place))
            {
                var shift = (from left in placed join right in subtree on outline[left].Depth equals outline[right].Depth select slots[left] + 1 - slots[right]).DefaultIfEmpty().Max();
                subtree.ForEach(member => slots[member] += shift);
                placed.AddRange(subtree);
            }

            slots[node] = children[node].Select(child => slots[child]).DefaultIfEmpty().Average();
            return [.. placed, node];
        }

        Place(0);
        return slots;
    }
}
