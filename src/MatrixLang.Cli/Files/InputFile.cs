using System.IO.Enumeration;
using MatrixLang.Language.Import;
using MatrixLang.Language.Text;

namespace MatrixLang.Cli.Files;

/// <summary>A file named on the command line, found in a folder, or <c>-</c> for standard input.</summary>
internal sealed record InputFile(string Path)
{
    private static readonly string[] BuildFolders = ["bin", "obj", "node_modules"];

    public bool IsStandardInput => Path == "-";

    public string Name => IsStandardInput ? "<stdin>" : Path;

    /// <summary>Each file once, in the order given; a folder's files in the order of their names.</summary>
    public static List<InputFile> Find(IEnumerable<string> paths, Invocation run) =>
        [
            .. paths
                .SelectMany(path => Expand(path, run))
                .DistinctBy(path => path == "-" ? path : System.IO.Path.GetFullPath(path))
                .Select(path => new InputFile(path)),
        ];

    /// <summary>Null, after saying why, if it cannot be read. A file of another format comes as <c>.asgn</c> text.</summary>
    public SourceText? Read(Invocation run) =>
        ReadBytes(run) is not { } bytes ? null
        : Importer.Handles(Path) ? Import(bytes, run)
        : Decode(bytes, run);

    public byte[]? ReadBytes(Invocation run)
    {
        try
        {
            return IsStandardInput ? ReadAll(run.Terminal.Input) : FileBytes.Read(Path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            run.Refuse("cli.cannot-read", Name, failure.Message);
            return null;
        }
    }

    public SourceText? Decode(byte[] bytes, Invocation run)
    {
        if (SourceText.Decode(bytes) is { } source)
        {
            return source;
        }

        run.Refuse("cli.not-text", Name);
        return null;
    }

    private SourceText? Import(byte[] bytes, Invocation run)
    {
        var (text, refusal) = Importer.Import(Path, bytes);
        if (refusal is not null)
        {
            run.Refuse("import.refused", Name, refusal.Line, refusal.Reason);
        }

        return text is null ? null : new SourceText(text);
    }

    private static byte[] ReadAll(Stream stream)
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static List<string> Expand(string path, Invocation run)
    {
        if (path == "-" || File.Exists(path))
        {
            return [path];
        }

        List<string> found = Directory.Exists(path) ? [.. Search(path).Order(StringComparer.Ordinal)] : [];
        if (found.Count == 0)
        {
            run.Refuse(Directory.Exists(path) ? "cli.no-files" : "cli.no-such-file", path);
        }

        return found;
    }

    /// <summary>Skips hidden and build folders, and links to folders, which can lead in a circle.</summary>
    private static FileSystemEnumerable<string> Search(string folder) =>
        new(folder, (ref entry) => entry.ToSpecifiedFullPath(), new EnumerationOptions { RecurseSubdirectories = true })
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && entry.FileName.EndsWith(".asgn", StringComparison.OrdinalIgnoreCase),
            ShouldRecursePredicate = (ref entry) =>
                !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && !BuildFolders.Contains(entry.FileName.ToString()),
        };
}
