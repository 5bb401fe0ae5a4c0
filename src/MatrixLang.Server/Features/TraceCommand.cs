using MatrixLang.Rendering.Markdown;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace MatrixLang.Server.Features;

/// <summary>The command that opens a problem's whole trace: in the editor's own panel if it has one, otherwise through the server.</summary>
internal static class TraceCommand
{
    public const string InEditor = "matrixlang.showTrace";
    public const string InServer = "matrixlang.openTrace";

    public static Command Create(EditorSettings settings, string title, DocumentUri uri, int problem) =>
        new() { Title = title, Name = settings.HasPanel ? InEditor : InServer, Arguments = new JArray(uri.ToString(), problem) };

    /// <summary>VS Code decodes a link's query twice, so the percent signs of a document's URI are written as JSON escapes.</summary>
    public static string Link(string text, DocumentUri uri, int problem)
    {
        var arguments = new JArray(uri.ToString(), problem).ToString(Formatting.None).Replace("%", "\\u0025", StringComparison.Ordinal);
        return $"[{MarkdownOutput.Escape(text)}](command:{InEditor}?{Uri.EscapeDataString(arguments)})";
    }
}
