using System.Runtime;

namespace MatrixLang.Cli;

/// <summary>
/// Has a second core compile the methods that the same subcommand needed last time, before this run reaches them. Code that uses
/// <see cref="Int128"/> cannot be compiled at publishing, and compiling it is most of a short run. The list is kept beside the program;
/// where that folder is read-only, the start is only slower.
/// </summary>
internal sealed class StartProfile : IDisposable
{
    private readonly string kept;

    // The runtime writes its list in place, and another run must never read half of one.
    private readonly string own;

    private StartProfile(string subcommand)
    {
        kept = Path.Join(AppContext.BaseDirectory, subcommand + ".jitprofile");
        own = kept + "." + Path.GetRandomFileName();
        Attempt(() =>
        {
            if (File.Exists(kept))
            {
                File.WriteAllBytes(own, File.ReadAllBytes(kept));
            }
        });
        ProfileOptimization.SetProfileRoot(AppContext.BaseDirectory);
        ProfileOptimization.StartProfile(Path.GetFileName(own));

        // It has been read, and a run that is killed must leave nothing behind.
        Attempt(() => File.Delete(own));
    }

    /// <summary>Null for a subcommand that nobody waits for often.</summary>
    public static StartProfile? Begin(string[] arguments) =>
        arguments is ["solve" or "check" or "verify" or "fmt" or "grade" or "lsp", ..] ? new(arguments[0]) : null;

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        Attempt(() =>
        {
            if (File.Exists(own))
            {
                File.Move(own, kept, overwrite: true);
            }
        });
        Attempt(() => File.Delete(own));
    }

    private static void Attempt(Action change)
    {
        try
        {
            change();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The list is only a cache.
        }
    }
}
