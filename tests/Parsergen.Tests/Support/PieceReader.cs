namespace Parsergen.Tests.Support;

/// <summary>A reader that gives at most some chars at a time.</summary>
public sealed class PieceReader(string text, int pieceLength) : StringReader(text)
{
    public override int Read(char[] buffer, int index, int count) =>
        base.Read(buffer, index, Math.Min(count, pieceLength));
}
