using Microsoft.Win32.SafeHandles;

namespace Parsergen.Cli.Streams;

/// <summary>Nothing more can be written. If there is no cause, the reader of the pipe has closed it.</summary>
internal sealed class OutputException(Exception? cause) : Exception("The output is closed.", cause);

/// <summary>
/// Standard output or error. It hides the line of progress before it writes, and it detects a closed pipe.
/// </summary>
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

        // Text that goes into a pipe may appear on the terminal at any time, for example in a pager.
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

    /// <summary>Standard output as a stream of its own, if it is a pipe; otherwise null.</summary>
    private static FileStream? OutputPipe()
    {
        const int StandardOutputDescriptor = 1;
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return null;
        }

        try
        {
            var handle = new SafeFileHandle(StandardOutputDescriptor, ownsHandle: false);
            var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
            return stream.CanSeek ? null : stream;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>
    /// The console's stream ignores a closed pipe, so the work would continue with no reader. To detect that, the first
    /// byte is written directly to the pipe.
    /// </summary>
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
