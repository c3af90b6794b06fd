using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;
using Parsergen.Generators.Reports.Parsers;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Commands;

/// <summary>The automata that <c>--draw</c> can draw.</summary>
internal enum Machine
{
    Parser,
    Lexer,
}

internal sealed class TablesCommand()
    : Verb(
        "tables",
        "Print item sets, parse tables and the lexer's automaton; or an automaton's table",
        CommonOptions.Language,
        CommonOptions.Method,
        Draw,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Option<Machine?> Draw = Keywords.Option<Machine>(
        "--draw",
        "Give only the picture of the LR automaton or of the lexer's"
    );
    public override IReadOnlyList<string> Examples =>
        [
            "tables grammars/course/expressions.cfg --method slr1",
            "tables grammars/course/expressions-ll1.cfg --method ll1 --format latex",
        ];

    public override Status Run(Invocation invocation)
    {
        Language language = invocation.Load(CommonOptions.Language);
        bool wantsParser = language is Language.OfGrammar || invocation.Get(CommonOptions.Method) is not null;
        invocation.Print(wantsParser ? ParserTables(invocation, language) : TransitionTable(invocation, language));
        return Status.Yes;
    }

    private static LanguageReport TransitionTable(Invocation invocation, Language language)
    {
        Language automaton =
            language is Language.OfPushdown
                ? language
                : new Language.OfAutomaton(language.File, language.ToAutomaton(new StepLog(invocation.FiniteLimits)));
        return new LanguageReport(automaton, steps: null, LanguageWriter.Write, asTable: true);
    }

    private static Report ParserTables(Invocation invocation, Language language)
    {
        ParserDefinition definition = language.ToDefinition(new StepLog(invocation.FiniteLimits));
        ParserModel model = invocation.Compile(definition, invocation.Get(CommonOptions.Method)).Model;
        var tables = new TablesReport(model);
        return invocation.Get(Draw) switch
        {
            Machine.Lexer => FigureReport.OfLexer(model, invocation.Limits),
            Machine.Parser => tables.AutomatonReport(invocation.Limits)
                ?? throw invocation.Misuse("an LL(1) parser has no automaton to draw; give an LR method"),
            _ => tables,
        };
    }
}
