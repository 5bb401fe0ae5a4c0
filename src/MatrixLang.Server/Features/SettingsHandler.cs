using MediatR;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;

namespace MatrixLang.Server.Features;

[Method("matrixlang/settings", Direction.ClientToServer)]
internal sealed record SettingsParams : IRequest
{
    [JsonExtensionData]
    public JObject Values { get; } = [];
}

internal sealed class SettingsHandler(EditorSettings settings) : IJsonRpcNotificationHandler<SettingsParams>
{
    public Task<Unit> Handle(SettingsParams request, CancellationToken cancellationToken)
    {
        settings.Change(request.Values);
        return Unit.Task;
    }
}
