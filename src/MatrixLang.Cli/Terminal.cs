using System.Text;

namespace MatrixLang.Cli;

/// <summary>The three standard streams, in UTF-8 with LF on every system.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error) : IDisposable
{
    public Stream Input { get; } = input;

    public Stream RawOutput { get; } = output;

    public TextWriter Output { get; } = Writer(output);

    public TextWriter Error { get; } = Writer(error);

    /// <summary>Colour and progress are only for a person watching.</summary>
    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    public void Dispose()
    {
        Output.Dispose();
        Error.Dispose();
    }

    private static StreamWriter Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 14, leaveOpen: true)
        {
            AutoFlush = true,
            NewLine = "\n",
        };
}
