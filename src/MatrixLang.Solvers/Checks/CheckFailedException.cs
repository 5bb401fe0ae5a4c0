namespace MatrixLang.Solvers.Checks;

/// <summary>A solver's result did not pass the independent check. It is a bug, and the result is never shown.</summary>
internal sealed class CheckFailedException(string message) : InvalidOperationException(message)
{
    public static void Unless(bool holds, string fault)
    {
        if (!holds)
        {
            throw new CheckFailedException(fault);
        }
    }
}
