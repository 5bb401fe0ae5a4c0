namespace MatrixLang.Language;

/// <summary>The keyword on a problem's title line.</summary>
public enum ProblemKind
{
    /// <summary>Rows are paired with columns.</summary>
    Assignment,
}
