using Newtonsoft.Json;
using OmniSharp.Extensions.JsonRpc.Server.Messages;

namespace MatrixLang.Server.Hosting;

/// <summary>A JSON-RPC error. OmniSharp's own leaves out an unknown id, where the protocol asks for null.</summary>
internal sealed class ErrorReply(object? id, int code, string message)
{
    [JsonProperty("jsonrpc")]
    public string Version { get; } = "2.0";

    public object? Id => id;

    public ErrorMessage Error { get; } = new(code, message);
}
