namespace Parsergen.Tests.Support;

/// <summary>A stream that gives at most some bytes at a time, as a socket does.</summary>
/// <param name="bytes">All its bytes.</param>
/// <param name="pieceLength">The most that one read gives.</param>
/// <param name="staysOpen">Whether a read past the bytes throws, in place of waiting for ever.</param>
public sealed class PieceStream(byte[] bytes, int pieceLength, bool staysOpen = false) : MemoryStream(bytes)
{
    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = base.Read(buffer, offset, Math.Min(count, pieceLength));
        return read == 0 && staysOpen ? throw new TimeoutException() : read;
    }
}
