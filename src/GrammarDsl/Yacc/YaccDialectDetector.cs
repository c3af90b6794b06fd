using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Infers from a file's directives which tool the file is for, and which language its code is in.</summary>
internal static class YaccDialectDetector
{
    public static YaccDialect Detect(List<YaccDirective> directives)
    {
        if (directives.Exists(IsSignOfGppg))
        {
            return YaccDialect.Gppg;
        }

        bool hasBisonDirective = directives.Exists(directive => YaccDirectiveNames.IsOnlyInBison(directive.Name));
        return hasBisonDirective ? YaccDialect.Bison : YaccDialect.Unknown;
    }

    /// <summary>
    /// Returns the languages that a file's code may be in, the most likely first. The scanner needs the language, so
    /// this guess is made from the raw text.
    /// </summary>
    public static CodeSyntax[] GuessCodeSyntaxes(SourceFile file) =>
        HasLineWithGppgDirective(file.Text)
            ? [CodeSyntax.CSharp, CodeSyntax.Mixed]
            : [CodeSyntax.Mixed, CodeSyntax.C, CodeSyntax.CSharp];

    private static bool IsSignOfGppg(YaccDirective directive) =>
        YaccDirectiveNames.IsOnlyInGppg(directive.Name) || NamesCSharpOutput(directive);

    // Both tools have %output, but only GPPG writes C#, as in %output=Parser.cs.
    private static bool NamesCSharpOutput(YaccDirective directive) =>
        directive is { Name: "%output", Arguments: [.., YaccToken path] }
        && path.Text.TrimEnd('"').EndsWith(".cs", StringComparison.Ordinal);

    private static bool HasLineWithGppgDirective(string text)
    {
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (line is not ['%', ..])
            {
                continue;
            }

            int nameEnd = 1;
            while (nameEnd < line.Length && char.IsAsciiLetter(line[nameEnd]))
            {
                nameEnd++;
            }

            if (YaccDirectiveNames.IsOnlyInGppg(line[..nameEnd].ToString()))
            {
                return true;
            }
        }

        return false;
    }
}
