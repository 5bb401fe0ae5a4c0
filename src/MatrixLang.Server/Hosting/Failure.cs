using OmniSharp.Extensions.JsonRpc.Client;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace MatrixLang.Server.Hosting;

/// <summary>Tells the editor of an exception in one line, since editors show these messages to the user.</summary>
internal static class Failure
{
    public static string Describe(string? method, Exception exception) =>
        $"{method} failed: {exception.GetBaseException().Message.ReplaceLineEndings(" ")}";

    public static ErrorReply ToReply(Request request, Exception exception) =>
        new(request.Id, ErrorCodes.InternalError, Describe(request.Method, exception));

    public static OutgoingNotification ToLog(string? method, Exception exception) =>
        new()
        {
            Method = WindowNames.LogMessage,
            Params = new LogMessageParams { Type = MessageType.Error, Message = Describe(method, exception) },
        };
}
