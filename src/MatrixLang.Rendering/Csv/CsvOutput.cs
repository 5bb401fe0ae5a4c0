using MatrixLang.Rendering.Documents;

namespace MatrixLang.Rendering.Csv;

/// <summary>A listing as CSV (RFC 4180, with LF).</summary>
internal static class CsvOutput
{
    public static string Write(Listing listing) => string.Concat(listing.Rows.Prepend(listing.Header).Select(row =>
        string.Join(',', row.Select((text, column) => Field(listing.IsText(column) ? AsText(text) : text))) + "\n"));

    /// <summary>A spreadsheet would run a name such as <c>=1+1</c> as a formula; after an apostrophe it is text.</summary>
    private static string AsText(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;

    private static string Field(string text) => text.AsSpan().ContainsAny(",;\"\n\t") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
