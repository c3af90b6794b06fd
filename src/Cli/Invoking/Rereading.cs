using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Cli.Invoking;

/// <summary>Lets a report try its fixes, by reading the grammar that each one gives.</summary>
internal static class Rereading
{
    public static GrammarReader With(Limits limits, SymbolStyle? style = null) =>
        (file, dialect, diagnostics) =>
        {
            Notation notation = dialect switch
            {
                Dialect.Course => Notation.Cfg,
                Dialect.Yacc => Notation.Yacc,
                Dialect.Gold => Notation.Gold,
                _ => Notation.Pg,
            };
            Language? language = LanguageReader.Read(
                file,
                notation,
                limits,
                diagnostics,
                new ReadingOptions { Style = style }
            );
            return language is Language.OfGrammar { IsContextFree: true }
                ? language.ToDefinition(new StepLog(limits))
                : null;
        };

    public static GrammarReader For(Invocation invocation) =>
        With(invocation.Limits, invocation.Get(CommonOptions.Symbols));
}
