using System.CommandLine;
using System.Globalization;
using MatrixLang.Language.Analysis;

namespace MatrixLang.Cli.Commands;

internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    private const int MostSeconds = 1_000_000;

    public abstract void Run(ParseResult parsed, Invocation run);

    protected Argument<string[]> AddPaths()
    {
        var paths = new Argument<string[]>("PATH") { Description = "A file, a folder to search for .asgn files, or - for standard input.", Arity = ArgumentArity.OneOrMore };
        paths.Validators.Add(result =>
        {
            // Otherwise a misspelt option would be taken for a file, and the command would run without it.
            foreach (var token in result.Tokens.Where(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)))
            {
                result.AddError($"There is no option '{token.Value}'.");
            }
        });
        Add(paths);
        return paths;
    }

    protected Option<T> AddOption<T>(string name, string description, string? valueName = null)
    {
        var option = new Option<T>(name) { Description = description, HelpName = valueName };
        Add(option);
        return option;
    }

    /// <summary>The first choice is the default.</summary>
    protected Option<string> AddChoice(string name, string description, params string[] choices)
    {
        var option = AddOption<string>(name, description, string.Join('|', choices));
        option.DefaultValueFactory = _ => choices[0];
        option.CustomParser = result =>
        {
            if (!choices.Contains(result.Tokens[0].Value))
            {
                result.AddError($"{name} takes {string.Join(", ", choices)}, not '{result.Tokens[0].Value}'.");
            }

            return result.Tokens[0].Value;
        };
        return option;
    }

    protected Option<SolveSettings> AddTimeLimit()
    {
        var option = AddOption<SolveSettings>("--time-limit", $"The time for each problem; {SolveSettings.DefaultSeconds} if absent.", "SECONDS");
        option.CustomParser = result =>
        {
            if (double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds is > 0 and <= MostSeconds)
            {
                return new SolveSettings(TimeSpan.FromSeconds(seconds));
            }

            result.AddError($"--time-limit takes a number of seconds above 0 and up to {MostSeconds}, such as 2.5, not '{result.Tokens[0].Value}'.");
            return null;
        };
        return option;
    }
}
