using MatrixLang.Language.Diagnostics;
using MatrixLang.Language.Syntax;
using MatrixLang.Language.Text;

namespace MatrixLang.Language.Tables;

/// <summary>Settles, from a whole table, what its commas, spaces and doubled separators mean.</summary>
internal static class DialectDetector
{
    private const int SampleRows = 8;

    public static Dialect Detect(SourceText source, IReadOnlyList<RowSyntax> rows, DiagnosticBag diagnostics)
    {
        var dialect = new Dialect(rows.Any(row => row.InBrackets) ? CommaUse.Separator : CommaEvidence.Weigh(source, rows, diagnostics));
        var hasSeparators = dialect.Commas == CommaUse.Separator || rows.Any(row => source[row.Span].ContainsAny("\t;|│"));
        return hasSeparators && !rows.Any(row => row.InBrackets)
            ? dialect with
            {
                IsDelimited = IsDelimited(source, rows, dialect),
                FirstField = FirstFieldIfGappy(source, rows, dialect),
            }
            : dialect;
    }

    private static bool IsDelimited(SourceText source, IReadOnlyList<RowSyntax> rows, Dialect dialect)
    {
        var partsNumbers = false;
        foreach (var row in rows.Skip(rows.Count > 1 ? 1 : 0).Take(SampleRows))
        {
            var head = RowOutline.Of(source, row, dialect with { IsDelimited = true }).Head;
            var gaps = head.Zip(head.Skip(1))
                .Where(pair => pair.First.IsCell && pair.Second.IsCell)
                .Select(pair => pair.Second.Gap)
                .ToList();
            if (!source[row.Span].ContainsAny("\t;") || gaps.Any(gap => gap != Gap.Hard))
            {
                return false;
            }

            partsNumbers |= gaps.Count > 0;
        }

        return partsNumbers;
    }

    /// <summary>
    /// Doubled tabs may only line columns up, and a column that is empty all the way down means nothing. Empty cells are
    /// real when every row has the same number of separators but its values in other places.
    /// </summary>
    private static int? FirstFieldIfGappy(SourceText source, IReadOnlyList<RowSyntax> rows, Dialect dialect)
    {
        var shapes = new HashSet<(int Fields, int First, long Places)>();
        foreach (var row in rows)
        {
            var scanner = new RowScanner(source, row, dialect);
            var (first, last, places, hasCell) = (int.MaxValue, -1, 0L, false);
            while (scanner.MoveNext())
            {
                var field = scanner.Current.Field;
                places += field > last + 1 && last >= 0 ? (long)field * field * (field - last) : 0;
                (first, last, hasCell) = (Math.Min(first, field), field, hasCell || scanner.Current.IsCell);
            }

            var isHeader = row == rows[0] && (!hasCell || (first > 0 && places == 0 && IsNamed(source, rows[^1], dialect)));
            if (!isHeader)
            {
                shapes.Add((scanner.Fields, first, places));
            }
        }

        return shapes.Count > 1 && shapes.All(shape => shape.Fields == shapes.First().Fields) ? shapes.Min(shape => shape.First) : null;
    }

    private static bool IsNamed(SourceText source, RowSyntax row, Dialect dialect) =>
        RowOutline.Of(source, row, dialect).Head is [{ IsCell: false }, ..];
}
