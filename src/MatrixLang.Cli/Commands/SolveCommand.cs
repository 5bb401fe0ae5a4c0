using System.CommandLine;
using MatrixLang.Cli.Files;
using MatrixLang.Language;
using MatrixLang.Language.Analysis;
using MatrixLang.Language.Binding;
using MatrixLang.Language.Methods;
using MatrixLang.Rendering.Documents;
using MatrixLang.Rendering.Json;
using MatrixLang.Rendering.Markdown;
using MatrixLang.Rendering.Text;

namespace MatrixLang.Cli.Commands;

internal sealed class SolveCommand : Subcommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> steps;
    private readonly Option<string[]> methods;
    private readonly Option<SolveSettings?> timeLimit;
    private readonly Option<bool> timing;
    private readonly Option<string> format;
    private readonly Option<string> output;

    public SolveCommand()
        : base("solve", "Print the solutions.")
    {
        paths = AddPaths();
        steps = AddOption<bool>("--steps", "Show every step.");
        methods = AddOption<string[]>("--method", "Run this in place of the file's solve lines. May be repeated.", "NAME");
        timeLimit = AddTimeLimit();
        timing = AddOption<bool>("--timing", "Show how long each method took.");
        format = AddChoice("--format", "The form of the output.", "text", "json", "markdown");
        output = AddOutput();
    }

    public override void Run(ParseResult parsed, Invocation run)
    {
        MethodChoice? choice = null;
        if (parsed.GetValue(methods) is { Length: > 0 } names && (choice = ChooseMethods(names, run)) is null)
        {
            return;
        }

        var inputs = InputFile.Find(parsed.GetValue(paths)!, run);
        var target = parsed.GetValue(output);
        if (target is not null && inputs.Any(input => input.IsSameFileAs(target)))
        {
            run.Refuse("cli.overwrites-input", target);
            return;
        }

        var files = new List<(string File, AsgnDocument Document)>();
        foreach (var input in inputs)
        {
            if (input.Read(run) is { } source)
            {
                files.Add((input.Name, AsgnDocument.Solve(BoundDocument.Read(source, choice), parsed.GetValue(timeLimit) ?? SolveSettings.Default, default)));
                run.Raise(files[^1].Document.HasErrors ? ExitCode.ErrorDiagnostic : ExitCode.Success);
            }
        }

        // With nothing solved, an earlier output file is worth more than an empty one.
        if (target is null || files.Any(file => file.Document.Problems.Count > 0 || parsed.GetValue(format) == "json"))
        {
            OutputFile.Deliver(target, run, Write(files, parsed, run, useBold: target is null && run.Terminal.OutputIsScreen));
        }

        foreach (var (file, document) in files.Where(_ => target is not null || parsed.GetValue(format) != "json"))
        {
            run.Terminal.Error.Write(DiagnosticText.Plain(file, document, run.Catalog, run.Terminal.ErrorIsScreen));
        }
    }

    private string Write(List<(string File, AsgnDocument Document)> files, ParseResult parsed, Invocation run, bool useBold)
    {
        var options = new ReportOptions(parsed.GetValue(steps), parsed.GetValue(timing));
        var blocks = files.SelectMany(file => ProblemReport.Of(file.Document, files.Count > 1 ? file.File : null, options, run.Catalog));
        return parsed.GetValue(format) switch
        {
            "json" => JsonReport.Write(files, options, run.Catalog),
            "markdown" => new MarkdownOutput().Write(blocks),
            _ => new TextOutput(useBold).Write(blocks),
        };
    }
}
