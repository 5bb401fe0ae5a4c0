using MatrixLang.Language.Diagnostics;
using MatrixLang.Language.Messages;
using MatrixLang.Language.Syntax;
using MatrixLang.Language.Tables;
using MatrixLang.Language.Text;

namespace MatrixLang.Language.Methods;

/// <summary>Turns what follows <c>solve</c> into a call, or says what is wrong with it.</summary>
internal static class MethodBinder
{
    public static MethodCall? Bind(MethodSyntax syntax, ProblemKind kind, DiagnosticBag diagnostics)
    {
        if (MethodCatalog.Find(kind, syntax.Name.Text) is not { } method)
        {
            diagnostics.Add(Unknown(syntax.Name, kind));
            return null;
        }

        var options = new List<GivenOption>();
        for (var words = new Queue<Word>(syntax.Options); words.Count > 0;)
        {
            if (BindOption(method, words, diagnostics) is not { } given)
            {
                return null;
            }

            options.RemoveAll(earlier => earlier.Option == given.Option);
            options.Add(given);
        }

        return new MethodCall(method, [.. options.OrderBy(given => Array.IndexOf(method.Options, given.Option))], syntax.Span);
    }

    private static Diagnostic Unknown(Word name, ProblemKind kind)
    {
        var known = MethodCatalog.For(kind).Select(method => method.Name).ToList();
        return Spelling.Nearest(name.Text, known) is { } meant
            ? Rules.UnknownMethod.At(name.Span, "method.misspelt", name.Text, meant).WithReplacement(meant)
            : Rules.UnknownMethod.At(name.Span, "method.unknown", Characters.Excerpt(name.Text), kind.Keyword(), known).WithReplacement(known[0]);
    }

    private static GivenOption? BindOption(Method method, Queue<Word> words, DiagnosticBag diagnostics)
    {
        var word = words.Dequeue();
        if (method.Options.FirstOrDefault(known => word.Is(known.Name)) is not { } option)
        {
            diagnostics.Add(UnknownOption(method, word));
            return null;
        }

        if (option.Takes == OptionValue.None)
        {
            return new GivenOption(option, null);
        }

        if (words.TryDequeue(out var value) && NumberReader.Read(value, CommaUse.Unsettled, new DiagnosticBag()) is { } number)
        {
            return new GivenOption(option, number);
        }

        diagnostics.Add(Rules.BadOption.At((value ?? word).Span, "option.needs-number", option.Name));
        return null;
    }

    private static Diagnostic UnknownOption(Method method, Word word)
    {
        if (MethodCatalog.Find(method.Kind, word.Text) is not null)
        {
            var comma = new TextEdit(word.Span with { Start = word.Span.Start - 1, End = word.Span.Start }, ", ");
            return Rules.BadOption.At(word.Span, "option.is-method", word.Text).WithFix(new Message("fix.insert", ","), comma);
        }

        var text = Characters.Excerpt(word.Text);
        return Spelling.Nearest(word.Text, method.Options.Select(option => option.Name)) is { } meant
            ? Rules.BadOption.At(word.Span, "option.misspelt", method.Name, text, meant).WithReplacement(meant)
            : Rules.BadOption.At(word.Span, "option.unknown", method.Name, text, method.Options.Select(option => option.Usage).ToList()).WithRemoval();
    }
}
