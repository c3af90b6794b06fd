using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl;

/// <summary>Makes the front end of a <see cref="Compilation"/>.</summary>
public static class FrontEnds
{
    /// <summary>A front end that reads a text in any notation, and converts its language to a grammar.</summary>
    public static FrontEnd ForText(SourceFile file, Notation notation, Limits limits, SymbolStyle? style = null) =>
        new(diagnostics => Read(file, notation, limits, style, diagnostics), FixToolsFor(limits, style));

    /// <summary>The tools for a host that has read a grammar itself.</summary>
    public static FixTools FixToolsFor(Limits limits, SymbolStyle? style = null) =>
        new((file, dialect, diagnostics) => ReadEdited(file, dialect, limits, style, diagnostics), ShortWords.Of);

    private static ParserDefinition? Read(
        SourceFile file,
        Notation notation,
        Limits limits,
        SymbolStyle? style,
        DiagnosticBag diagnostics
    )
    {
        var options = new ReadingOptions { Style = style };
        Language? language = LanguageReader.Read(file, notation, limits, diagnostics, options);
        if (language is Language.OfExpression)
        {
            LanguageReader.NoteAnyLetter(language, language.Letters, diagnostics);
        }

        return language?.ToDefinition(new StepLog(limits));
    }

    private static ParserDefinition? ReadEdited(
        SourceFile file,
        Dialect dialect,
        Limits limits,
        SymbolStyle? style,
        DiagnosticBag diagnostics
    )
    {
        Notation notation = dialect switch
        {
            Dialect.Pg => Notation.Pg,
            Dialect.Course => Notation.Cfg,
            Dialect.Yacc => Notation.Yacc,
            Dialect.Gold => Notation.Gold,
            _ => throw new ArgumentOutOfRangeException(nameof(dialect)),
        };
        var options = new ReadingOptions { Style = style };
        Language? language = LanguageReader.Read(file, notation, limits, diagnostics, options);
        bool isContextFree = language is Language.OfGrammar { IsContextFree: true };
        return isContextFree ? language!.ToDefinition(new StepLog(limits)) : null;
    }
}
