using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>Replaces the text between two offsets.</summary>
internal readonly record struct TextEdit(int Start, int End, string Text)
{
    public static TextEdit Replace(Location location, string text) => new(location.Span.Start, location.Span.End, text);

    public static TextEdit Insert(int offset, string text) => new(offset, offset, text);
}
