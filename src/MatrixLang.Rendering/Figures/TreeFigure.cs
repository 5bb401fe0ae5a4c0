namespace MatrixLang.Rendering.Figures;

internal sealed record TreeNode(string Label, string Value, Mark Marks, IReadOnlyList<TreeNode> Children);

internal sealed record TreeFigure(TreeNode Root) : Figure
{
    /// <summary>Each node with its depth and the index of its parent's entry, every parent before its children.</summary>
    public List<(TreeNode Node, int Depth, int Parent)> Outline()
    {
        var outline = new List<(TreeNode, int, int)>();
        var waiting = new Stack<(TreeNode Node, int Depth, int Parent)>([(Root, 0, -1)]);
        while (waiting.TryPop(out var entry))
        {
            foreach (var child in entry.Node.Children.Reverse())
            {
                waiting.Push((child, entry.Depth + 1, outline.Count));
            }

            outline.Add(entry);
        }

        return outline;
    }
}
