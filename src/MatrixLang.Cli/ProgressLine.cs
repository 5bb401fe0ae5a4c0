namespace MatrixLang.Cli;

/// <summary>One line on standard error that is written over and, at the end, erased. Only a screen gets it.</summary>
internal sealed class ProgressLine(Terminal terminal) : IDisposable
{
    private const int BarLength = 30;

    private readonly Lock gate = new();
    private string shown = "";

    public void ShowBar(int done, int total)
    {
        var filled = BarLength * done / total;
        Show($"{new string('█', filled)}{new string('░', BarLength - filled)} {100L * done / total}%");
    }

    public void Show(string text)
    {
        lock (gate)
        {
            if (terminal.ErrorIsScreen && text != shown)
            {
                terminal.Error.Write($"\r{shown = text}\e[K");
            }
        }
    }

    public void Dispose() => Show("");
}
