namespace MatrixLang.Language.Analysis;

/// <summary>Without a time limit, nothing in a result depends on the clock.</summary>
/// <param name="TimeLimit">For all the methods of one problem together.</param>
internal sealed record SolveSettings(TimeSpan? TimeLimit)
{
    public const int DefaultSeconds = 10;

    public static SolveSettings Default { get; } = new(TimeSpan.FromSeconds(DefaultSeconds));

    public static SolveSettings Reproducible { get; } = new(TimeLimit: null);
}
