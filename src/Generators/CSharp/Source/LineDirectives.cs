using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.CSharp.Source;

/// <summary>Maps the C# that is copied from a grammar back to its position in the grammar's file.</summary>
internal sealed class LineDirectives(string? grammarPath)
{
    /// <summary>A <c>#line</c> directive has no escapes, so it cannot name a path with these characters.</summary>
    private const string ForbiddenInPath = "\"\r\n\u0085\u2028\u2029";

    private readonly string? _path = CanBeNamed(grammarPath) ? grammarPath : null;

    /// <param name="code">Where the code is in the grammar.</param>
    /// <param name="prefix">Text to write just before the code, such as <c>using </c>.</param>
    public MappedCode Map(Location code, string prefix = "")
    {
        string text = prefix + code.Text.TrimEnd();
        if (_path is null)
        {
            return new MappedCode(Directive: null, text);
        }

        (int line, int column) = code.Position;
        string indent = new(' ', Math.Max(column - 1 - prefix.Length, 0));
        return new MappedCode($"#line {line} \"{_path}\"", indent + text);
    }

    private static bool CanBeNamed(string? path) => path is not null && !path.Any(ForbiddenInPath.Contains);
}
