using System.Text;

namespace MatrixLang.Language.Text;

/// <summary>The text of a file, by lines. A line ends at LF, CR or CR LF, as in the editor.</summary>
internal sealed class SourceText
{
    private readonly string text;
    private readonly List<int> starts = [0];

    public SourceText(string text)
    {
        this.text = text;
        for (var at = 0; text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var length;)
        {
            at += length + (text.AsSpan(at + length).StartsWith("\r\n") ? 2 : 1);
            starts.Add(at);
        }
    }

    public int LineCount => starts.Count;

    /// <summary>The line end that the file uses.</summary>
    private string NewLine => LineCount > 1 ? text[Line(0).Length..starts[1]] : "\n";

    public ReadOnlySpan<char> this[TextSpan span] => Line(span.Line).Span[span.Start..span.End];

    public ReadOnlyMemory<char> Line(int line) =>
        text.AsMemory(starts[line]..(line + 1 < starts.Count ? starts[line + 1] : text.Length)).TrimEnd("\r\n");

    /// <summary>The offset of a position in the whole text. A position past an end is moved back to it.</summary>
    public int Offset(int line, int column) =>
        line >= LineCount ? text.Length
        : line < 0 ? 0
        : starts[line] + Math.Clamp(column, 0, Line(line).Length);

    /// <summary>The edit that puts new lines after one, and after its comment.</summary>
    public TextEdit After(int line, IEnumerable<string> lines) =>
        new(new TextSpan(line, Line(line).Length, Line(line).Length), string.Concat(lines.Select(added => NewLine + added)));

    /// <summary>The edits that put <paramref name="lines"/> in place of a range of lines, leaving alone those that are the same.</summary>
    public IEnumerable<TextEdit> Replace(int first, int last, IReadOnlyList<string> lines)
    {
        // Old lines to spare go from the top, since the last line of a file has no line end to take along.
        var spare = Math.Max(0, last - first + 1 - lines.Count);
        for (var line = first; line <= last; line++)
        {
            var (whole, index) = (new TextSpan(line, 0, Line(line).Length), line - first - spare);
            var replacement =
                index < 0 ? ""
                : line < last ? lines[index]
                : string.Join(NewLine, lines.Skip(index));
            if (index < 0 || !this[whole].SequenceEqual(replacement))
            {
                yield return new TextEdit(whole, replacement, TakesLineEnd: index < 0);
            }
        }
    }

    /// <summary>The text after edits that do not overlap.</summary>
    public string Apply(IEnumerable<TextEdit> edits)
    {
        var (result, at) = (new StringBuilder(), 0);
        foreach (var (span, newText, takesLineEnd) in edits.OrderBy(edit => (edit.Span.Line, edit.Span.Start)))
        {
            result.Append(text, at, Offset(span.Line, span.Start) - at).Append(newText);
            at = takesLineEnd ? Offset(span.Line + 1, 0) : Offset(span.Line, span.End);
        }

        return result.Append(text, at, text.Length - at).ToString();
    }

    public override string ToString() => text;
}
