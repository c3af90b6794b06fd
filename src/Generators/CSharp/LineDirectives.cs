using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.CSharp;

/// <summary>The author's C#, with the <c>#line</c> that sends the compiler and the debugger to the grammar.</summary>
/// <param name="Directive">Null if there can be none.</param>
/// <param name="Code">The code, moved right so that its columns are those of the grammar.</param>
internal sealed record MappedCode(string? Directive, string Code);

internal sealed class LineDirectives(string? grammarPath)
{
    // The directive has no escapes, so it cannot name every file.
    private readonly string? _path =
        grammarPath?.Any("\"\r\n\u0085\u2028\u2029".Contains) == false ? grammarPath : null;

    public MappedCode Map(Location code, string before = "")
    {
        (int line, int column) = code.Position;
        string padding = new(' ', _path is null ? 0 : Math.Max(column - 1 - before.Length, 0));
        return new MappedCode(
            _path is null ? null : $"#line {line} \"{_path}\"",
            padding + before + code.Text.TrimEnd()
        );
    }
}
