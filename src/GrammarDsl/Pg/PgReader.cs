using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Reads Parsergen's own grammar language, the .pg format.</summary>
internal static class PgReader
{
    /// <summary>Reads and binds a grammar of one file. Returns null if there are errors.</summary>
    public static ParserDefinition? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        GrammarSyntax syntax = ReadSyntax(file, diagnostics);
        BindingResult result = GrammarBinder.Bind(syntax, imports: [], diagnostics);
        return result.HasErrors ? null : result.Definition;
    }

    /// <summary>Reports the syntax errors of a file, and returns the declarations that were read whole.</summary>
    /// <exception cref="LimitReachedException">Brackets nest too deeply.</exception>
    /// <exception cref="SyntaxException">So much is unclosed that reading would take quadratic time.</exception>
    public static GrammarSyntax ReadSyntax(SourceFile file, DiagnosticBag diagnostics) =>
        PgFileParser.Parse(file, diagnostics);
}
