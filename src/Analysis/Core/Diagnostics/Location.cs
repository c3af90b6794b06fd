using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>A span of a source file, or a file as a whole.</summary>
public readonly record struct Location(SourceFile File, TextSpan Span)
{
    private const int NoOffset = -1;

    /// <summary>False for a location that stands for a file as a whole.</summary>
    public bool HasPosition => Span.Start >= 0;

    /// <summary>The line and column at which the span starts.</summary>
    public LinePosition Position => File.Source.GetPosition(Span.Start);

    public string Text => File.Source.GetText(Span);

    /// <summary>The text of the span as an input of its own. The text is not copied.</summary>
    public SourceText Source => new(File.Text.AsMemory(Span.Start, Span.Length));

    /// <summary>The location of a file, or of a program, as a whole. It has no position and no text.</summary>
    public static Location Of(string path) => new(new SourceFile(path, ""), new TextSpan(NoOffset, 0));

    /// <summary>The location from the start of this one to the end of a later one.</summary>
    public Location Through(Location last) => File.At(Span.Start, last.Span.End);

    /// <summary>A part of this location. The offset counts from its start.</summary>
    public Location Slice(int offset, int length) => new(File, new TextSpan(Span.Start + offset, length));
}
