using MatrixLang.Solvers;
using MatrixLang.Solvers.Transport;
using MatrixLang.Solvers.Transport.Exact;

namespace MatrixLang.Language.Methods;

internal static class TransportMethods
{
    private static readonly MethodOption From = new("from", OptionValue.Choice, "northwest", "least-cost", "vogel", "index");
    private static readonly MethodOption DummyLast = new("dummy-last");
    private static readonly MethodOption Sign = new("sign", OptionValue.Choice, "u+v-c", "c-u-v");

    public static Method[] All { get; } =
    [
        Taught("northwest", run => Start(run, "northwest")),
        Taught("least-cost", run => Start(run, "least-cost")) with { Aliases = ["index"], Options = [DummyLast] },
        Taught("vogel", run => Start(run, "vogel")),
        Taught("modi", Improve) with { Options = [From, DummyLast, Sign] },
        new(ProblemKind.Transport, Method.Exact, run => ExactTransport.Solve(run.Instance, run.Stop)),
    ];

    public static string Keyword(this StartRule rule) => From.Choices[(int)rule];

    public static StartRule RuleOf(string? name) => name switch
    {
        "northwest" => StartRule.Northwest,
        "least-cost" or "index" => StartRule.LeastCost,
        _ => StartRule.Vogel,
    };

    private static Method Taught(string name, Func<MethodRun, Outcome> run) =>
        new(ProblemKind.Transport, name, run) { Objection = MethodCatalog.UpTo(Board.LargestSide, name) };

    private static Outcome Start(MethodRun run, string name) => StartingPlans.Solve(run.Instance, RuleOf(name), run.Has(DummyLast));

    private static Outcome Improve(MethodRun run) =>
        Modi.Solve(run.Instance, new ModiOptions(RuleOf(run.Choice(From)), run.Has(DummyLast), run.Choice(Sign) == "u+v-c"), run.Stop);
}
