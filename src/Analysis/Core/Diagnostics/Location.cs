using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

public readonly record struct Location(SourceFile File, TextSpan Span)
{
    public bool HasPosition => Span.Start >= 0;

    public LinePosition Position => File.Source.GetPosition(Span.Start);

    public string Text => File.Source.GetText(Span);

    /// <summary>The text as an input of its own, with no copy made.</summary>
    public SourceText Source => new(File.Text.AsMemory(Span.Start, Span.Length));

    /// <summary>A file, or a program, as a whole.</summary>
    public static Location Of(string path) => new(new SourceFile(path, ""), new TextSpan(-1, 0));

    public Location Through(Location last) => File.At(Span.Start, last.Span.End);

    public Location Slice(int offset, int length) => new(File, new TextSpan(Span.Start + offset, length));
}
