using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>A text that diagnostics can point into, with the name by which the user knows it.</summary>
public sealed class SourceFile(string path, string text)
{
    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>How deeply its readers let groups nest.</summary>
    public int MaxNesting { get; init; } = Limits.DefaultMaxNesting;

    public SourceText Source { get; } = new(text.AsMemory());

    public Location Whole => At(0, Text.Length);

    /// <summary>The lines, without their ends. A line end at the very end of the text starts no further line.</summary>
    public IEnumerable<Location> Lines()
    {
        for (int start = 0, end; start < Text.Length; start = end + (Text.AsSpan(end).StartsWith("\r\n") ? 2 : 1))
        {
            end = Text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and int length ? start + length : Text.Length;
            yield return At(start, end);
        }
    }

    public Location At(int start, int end) => new(this, TextSpan.Between(start, end));
}
