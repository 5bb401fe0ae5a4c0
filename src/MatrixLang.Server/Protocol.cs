using MatrixLang.Language.Text;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace MatrixLang.Server;

internal static class Protocol
{
    public static Range ToRange(this TextSpan span) => new(span.Line, span.Start, span.Line, span.End);
}
