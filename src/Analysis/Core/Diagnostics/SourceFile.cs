using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>A text that diagnostics can point into, with the name by which the user knows it.</summary>
public sealed class SourceFile(string path, string text)
{
    private const string CrLf = "\r\n";

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>The maximum depth to which a reader of this file lets groups nest.</summary>
    public int MaxNesting { get; init; } = Limits.DefaultMaxNesting;

    /// <summary>The text in the runtime's form, which can give the line and column of an offset.</summary>
    public SourceText Source { get; } = new(text.AsMemory());

    /// <summary>The location that spans all the text.</summary>
    public Location Whole => At(0, Text.Length);

    /// <summary>The lines, without their line breaks. A break at the very end of the text starts no new line.</summary>
    public IEnumerable<Location> Lines()
    {
        int start = 0;
        while (start < Text.Length)
        {
            int length = Text.AsSpan(start).IndexOfAny('\r', '\n');
            int end = length < 0 ? Text.Length : start + length;
            yield return At(start, end);
            int breakLength = Text.AsSpan(end).StartsWith(CrLf) ? CrLf.Length : 1;
            start = end + breakLength;
        }
    }

    /// <summary>The location from one offset up to another, which it does not include.</summary>
    public Location At(int start, int end) => new(this, TextSpan.Between(start, end));
}
