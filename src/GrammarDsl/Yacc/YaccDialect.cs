using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The tool that a file was written for, as far as its directives show.</summary>
internal enum YaccDialect
{
    Unknown,
    Bison,
    Gppg,
}

/// <summary>The directives of Bison and of GPPG, and what they show of a file.</summary>
internal static class YaccDialects
{
    private static readonly string[] Shared =
    [
        .. "%token %type %left %right %nonassoc %prec %start %union %defines %locations %output".Split(' '),
    ];

    private static readonly string[] OnlyBison =
    [
        .. "%code %debug %default-prec %define %destructor %dprec %empty %error-verbose %expect %expect-rr".Split(' '),
        .. "%file-prefix %fixed-output-files %glr-parser %header %initial-action %language %lex-param".Split(' '),
        .. "%merge %name-prefix %no-default-prec %no-lines %nondeterministic-parser %nterm %param".Split(' '),
        .. "%parse-param %precedence %printer %pure-parser %require %skeleton %token-table %verbose %yacc".Split(' '),
    ];

    private static readonly string[] OnlyGppg =
    [
        .. "%cstokenfile %importtokens %namespace %parsertype %partial %scanbasetype %sharetokens".Split(' '),
        .. "%tokentype %using %valuetype %visibility %YYLTYPE %YYSTYPE".Split(' '),
    ];

    public static IEnumerable<string> Directives => Shared.Concat(OnlyBison).Concat(OnlyGppg);

    public static YaccDialect Of(List<YaccDirective> directives)
    {
        if (directives.Exists(directive => OnlyGppg.Contains(directive.Name) || NamesCSharpOutput(directive)))
        {
            return YaccDialect.Gppg;
        }

        return directives.Exists(directive => OnlyBison.Contains(directive.Name))
            ? YaccDialect.Bison
            : YaccDialect.Unknown;
    }

    /// <summary>The languages that a file's code may be in, the most likely first.</summary>
    public static CodeSyntax[] CodeSyntaxesOf(SourceFile file) =>
        HasGppgLine(file.Text)
            ? [CodeSyntax.CSharp, CodeSyntax.Mixed]
            : [CodeSyntax.Mixed, CodeSyntax.C, CodeSyntax.CSharp];

    private static bool HasGppgLine(string text)
    {
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (line is not ['%', ..])
            {
                continue;
            }

            int end = 1;
            while (end < line.Length && char.IsAsciiLetter(line[end]))
            {
                end++;
            }

            if (OnlyGppg.Contains(line[..end].ToString()))
            {
                return true;
            }
        }

        return false;
    }

    private static bool NamesCSharpOutput(YaccDirective directive) =>
        directive is { Name: "%output", Arguments: [.., YaccToken path] }
        && path.Text.TrimEnd('"').EndsWith(".cs", StringComparison.Ordinal);
}
