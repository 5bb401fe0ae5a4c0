using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Figures;

namespace MatrixLang.Rendering.Text;

/// <summary>Figures and listings as aligned lines of text.</summary>
internal static class TextFigures
{
    private const int LongestLabel = 24;

    public static IEnumerable<string> Draw(Figure figure)
    {
        var lines = figure switch
        {
            TableFigure table => Draw(table),
            _ => throw new ArgumentException($"{figure.GetType().Name} has no text form.", nameof(figure)),
        };
        var legend = string.Join("   ", figure.Legend.Where(entry => Sample(entry.Mark) != "").Select(entry => $"{Sample(entry.Mark)} {entry.Text}"));
        return lines.Concat(legend == "" ? [] : ["", legend]).Select(line => line.TrimEnd());
    }

    public static IEnumerable<string> Draw(Listing listing)
    {
        IReadOnlyList<string>[] rows = [listing.Header, .. listing.Rows];
        var widths = listing.Header.Select((_, column) => rows.Max(row => TextWidth.Of(row[column]))).ToList();
        return rows.Select(row => string.Join(
            "  ",
            row.Select((text, column) => column < listing.TextColumns ? TextWidth.PadRight(text, widths[column]) : TextWidth.PadLeft(text, widths[column]))).TrimEnd());
    }

    private static IEnumerable<string> Draw(TableFigure table)
    {
        var (rowLabels, columnLabels, cells) = table.WithMargins();
        (rowLabels, columnLabels) = (rowLabels.ConvertAll(Short), columnLabels.ConvertAll(Short));
        var labelWidth = rowLabels.Max(TextWidth.Of);
        var bodies = columnLabels.Select((label, column) => Math.Max(TextWidth.Of(label) + 1, cells.Max(row => TextWidth.Of(row[column].Text) + 2))).ToList();
        var notes = columnLabels.Select((_, column) => cells.Max(row => row[column].Note.Length)).ToList();
        var hasLines = table.LinedRows.Count + table.LinedColumns.Count > 0;

        string Line(string label, bool isLined, bool isInside, Func<int, (string Body, string Note)> at) =>
            TextWidth.PadRight(label, labelWidth) + " " + string.Concat(columnLabels.Select((_, column) =>
            {
                var filler = isLined && column < table.Columns ? '─' : ' ';
                var line = !hasLines ? "" : isInside && table.LinedColumns.Contains(column) ? (isLined ? "┼" : "│") : filler.ToString();
                var (body, note) = at(column);
                return (column == table.Columns ? "  " : "") + TextWidth.PadLeft(body, bodies[column], filler) + TextWidth.PadRight(note, notes[column], filler) + line;
            }));

        yield return Line("", false, false, column => (columnLabels[column] + " ", ""));
        for (var row = 0; row < cells.Length; row++)
        {
            yield return Line(rowLabels[row], table.LinedRows.Contains(row), row < table.Rows, column => Written(cells[row][column]));
        }
    }

    private static string Short(string label) => TextWidth.Shorten(label, LongestLabel);

    private static (string Body, string Note) Written(FigureCell cell)
    {
        var (brackets, note) = (Brackets(cell.Marks), Raised(cell.Note));
        return brackets == "  " && note != "" ? ($" {cell.Text}{note[0]}", note[1..]) : ($"{brackets[0]}{cell.Text}{brackets[1]}", note);
    }

    private static string Raised(string note) => string.Concat(note.Select(c => char.IsAsciiDigit(c) ? "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'] : c == '-' ? '⁻' : c == '.' ? '˙' : c));

    private static string Brackets(Mark marks) =>
        marks.HasFlag(Mark.Entering) ? "{}" : marks.HasFlag(Mark.Leaving) ? "()" : marks.HasFlag(Mark.Pivot) ? "<>" : marks.HasFlag(Mark.Selected) ? "[]" : "  ";

    private static string Sample(Mark mark) => mark == Mark.Line ? "─│" : mark == Mark.Note ? "ⁿ" : Brackets(mark).Insert(1, " ").Trim();
}
