using MatrixLang.Language.Messages;

namespace MatrixLang.Cli;

/// <summary>One run of a subcommand: where it writes, in which language, and the worst that has happened.</summary>
internal sealed class Invocation(Terminal terminal, Catalog catalog)
{
    private readonly Lock gate = new();

    public Terminal Terminal { get; } = terminal;

    public Catalog Catalog { get; } = catalog;

    public ExitCode ExitCode { get; private set; }

    public void Raise(ExitCode code) => ExitCode = code > ExitCode ? code : ExitCode;

    /// <summary>Reports wrong usage or a file that cannot be used. The run goes on with whatever else it has.</summary>
    public void Refuse(string key, params object[] arguments)
    {
        lock (gate)
        {
            Terminal.Error.WriteLine($"asgn: {Catalog.Say(key, arguments)}");
            Raise(ExitCode.BadUsageOrFile);
        }
    }
}
