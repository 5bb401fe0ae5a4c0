using System.Text;

namespace MatrixLang.Cli.Files;

/// <summary>Writes files whole or not at all, so that a full disk or Ctrl+C never leaves half of one.</summary>
internal static class OutputFile
{
    /// <summary>True, after saying so, when the output would replace one of the inputs.</summary>
    public static bool WouldOverwrite(string? path, IEnumerable<InputFile> inputs, Invocation run)
    {
        var isInput = File.Exists(path) && inputs.Any(input => Resolve(input.Path) == Resolve(path));
        if (isInput)
        {
            run.Refuse("cli.overwrites-input", path!);
        }

        return isInput;
    }

    /// <summary>To the file, or without one to standard output.</summary>
    public static void Deliver(string? path, Invocation run, string text)
    {
        if (path is null)
        {
            run.Terminal.Output.Write(text);
        }
        else
        {
            TryWrite(path, text, run);
        }
    }

    public static bool TryWrite(string path, string text, Invocation run) => TryWrite(path, Encoding.UTF8.GetBytes(text), run);

    public static bool TryWrite(string path, byte[] bytes, Invocation run) => Try(path, run, () =>
    {
        var target = new FileInfo(Resolve(path));

        // A device or a pipe has no length and must not be replaced; an empty file has nothing to lose.
        if (target is { Exists: true, Length: 0 } || Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal))
        {
            File.WriteAllBytes(path, bytes);
        }
        else
        {
            Replace(target, bytes);
        }
    });

    public static void Delete(string path, Invocation run) => Try(path, run, () => File.Delete(path));

    /// <summary>The file that a path leads to through any links.</summary>
    private static string Resolve(string path) =>
        (File.Exists(path) ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);

    private static void Replace(FileInfo target, byte[] bytes)
    {
        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("It is read-only.");
        }

        if (target.Directory is not { Exists: true })
        {
            throw new IOException("Its folder does not exist.");
        }

        var draft = Path.Combine(target.Directory.FullName, $".asgn-{Path.GetRandomFileName()}");
        try
        {
            File.WriteAllBytes(draft, bytes);
            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, target.UnixFileMode);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static bool Try(string path, Invocation run, Action change)
    {
        try
        {
            change();
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            run.Refuse("cli.cannot-write", path, failure.Message);
            return false;
        }
    }
}
