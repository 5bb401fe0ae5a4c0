using MatrixLang.Server.Documents;
using MatrixLang.Server.Features;
using MatrixLang.Server.Hosting;
using Microsoft.Extensions.DependencyInjection;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;

namespace MatrixLang.Server;

/// <summary>The language server for <c>.asgn</c> files.</summary>
internal static class AsgnServer
{
    public static Task<int> RunAsync(Stream input, Stream output, CancellationToken cancellation) =>
        LanguageServerHost.RunAsync(input, output, AddFeatures, cancellation);

    public static void AddFeatures(LanguageServerOptions options)
    {
        options.ServerInfo = new ServerInfo { Name = "MatrixLang", Version = typeof(AsgnServer).Assembly.GetName().Version!.ToString(3) };
        options.Services.AddSingleton<EditorSettings>().AddSingleton<Workspace>().AddSingleton<Publisher>()
            .AddSingleton<ExerciseState>().AddSingleton<TraceContent>().AddSingleton<TraceFiles>();
        options.AddHandler<SyncHandler>()
            .AddHandler<SettingsHandler>()
            .AddHandler<HoverHandler>()
            .AddHandler<CodeLensHandler>()
            .AddHandler<TraceHandler>()
            .AddHandler<InlayHintHandler>()
            .AddHandler<CodeActionHandler>()
            .AddHandler<CommandHandler>();
    }
}
