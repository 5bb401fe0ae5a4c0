using System.CommandLine;
using MatrixLang.Cli.Files;

namespace MatrixLang.Cli.Commands;

internal sealed class ImportCommand : Subcommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The file, or - for standard input." };
    private readonly ImportChoices choices;
    private readonly Option<string> output;

    public ImportCommand()
        : base("import", "Print a CSV, TSV, XLSX, TSPLIB or OR-Library file as .asgn.")
    {
        Add(file);
        choices = new ImportChoices(this);
        output = AddOutput();
    }

    public override void Run(ParseResult parsed, Invocation run)
    {
        var (input, target) = (new InputFile(parsed.GetValue(file)!), parsed.GetValue(output));
        if (!input.IsStandardInput && !File.Exists(input.Path))
        {
            run.Refuse("import.no-file", input.Name);
        }
        else if (input.Path.EndsWith(".asgn", StringComparison.OrdinalIgnoreCase))
        {
            run.Refuse("import.already", input.Name);
        }
        else if (
            !OutputFile.WouldOverwrite(target, [input], run)
            && input.ReadBytes(run) is { } bytes
            && input.Import(bytes, choices.Read(parsed), run) is { } text
        )
        {
            OutputFile.Deliver(target, run, text);
        }
    }
}
