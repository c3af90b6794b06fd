using Microsoft.Win32.SafeHandles;

namespace Parsergen.Cli.Streams;

/// <summary>Nothing more can be written: for a cause, or with none because the pipe's reader has gone.</summary>
internal sealed class OutputException(Exception? cause) : Exception("The output is closed.", cause);

/// <summary>Standard output or error. It makes way for itself on the terminal, and notices a closed pipe.</summary>
internal sealed class StandardStream(Stream console, FileStream? pipe, ProgressLine? progress) : Stream
{
    private const int BrokenPipe = 32;

    public override bool CanRead => false;
    public override bool CanSeek => false;
    public override bool CanWrite => true;
    public override long Length => throw new NotSupportedException();
    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static StandardStream Output(ProgressLine? progress) =>
        new(Console.OpenStandardOutput(), OutputPipe(), progress);

    public static StandardStream Error(ProgressLine? progress) =>
        new(Console.OpenStandardError(), pipe: null, progress);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return;
        }

        // What goes into a pipe may come out on the terminal at any time, in a pager for one.
        progress?.Hide(mayReturn: pipe is null && buffer[^1] == '\n');
        try
        {
            console.Write(buffer[Probe(buffer[0])..]);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new OutputException(problem);
        }
    }

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static FileStream? OutputPipe()
    {
        try
        {
            return
                !OperatingSystem.IsWindows()
                && Console.IsOutputRedirected
                && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
                    is { CanSeek: false } pipe
                ? pipe
                : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The console's stream hides a closed pipe, and the work would go on for nobody. So one byte is written past it.</summary>
    /// <returns>How many bytes have been written.</returns>
    private int Probe(byte first)
    {
        try
        {
            pipe?.WriteByte(first);
            return pipe is null ? 0 : 1;
        }
        catch (IOException problem)
        {
            return problem.HResult == BrokenPipe ? throw new OutputException(cause: null) : 0;
        }
    }
}
