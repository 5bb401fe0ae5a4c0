using System.CommandLine;
using MatrixLang.Server;

namespace MatrixLang.Cli.Commands;

internal sealed class LspCommand : Subcommand
{
    public LspCommand()
        : base("lsp", "Run the language server on standard input and output.")
    {
        // Editors add these by themselves.
        AddOption<bool>("--stdio", "Accepted, and the only way.");
        AddOption<int>("--clientProcessId", "").Hidden = true;
    }

    public override void Run(ParseResult parsed, Invocation run)
    {
        // Anything that a library prints would corrupt the protocol.
        Console.SetOut(Console.Error);
#pragma warning disable VSTHRD002 // The main thread has no synchronization context to deadlock on, and nothing else to do.
        run.Raise(
            (ExitCode)
                AsgnServer
                    .RunAsync(run.Terminal.Input, run.Terminal.RawOutput, run.Catalog, CancellationToken.None)
                    .GetAwaiter()
                    .GetResult()
        );
#pragma warning restore VSTHRD002
    }
}
