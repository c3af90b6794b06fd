using System.CommandLine;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;
using Parsergen.Generators.Reports.Parsers;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Commands;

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
        (Language language, var working) = (
            invocation.Load(CommonOptions.Language),
            new StepLog(invocation.FiniteLimits)
        );
        bool asMachine = language is not Language.OfGrammar && invocation.Get(CommonOptions.Method) is null;
        invocation.Print(
            asMachine
                ? new LanguageReport(
                    language is Language.OfPushdown
                        ? language
                        : new Language.OfAutomaton(language.File, language.ToAutomaton(working)),
                    steps: null,
                    LanguageWriter.Write,
                    asTable: true
                )
                : ParserTables(
                    invocation,
                    invocation.ModelOf(language.ToDefinition(working), invocation.Get(CommonOptions.Method))
                )
        );
        return Status.Yes;
    }

    private static Report ParserTables(Invocation invocation, ParserModel model) =>
        (invocation.Get(Draw), model) switch
        {
            (null, _) => new TablesReport(model),
            (Machine.Lexer, _) => FigureReport.OfLexer(model, invocation.Limits),
            (_, LrModel lr) => FigureReport.OfParser(lr, invocation.Limits),
            _ => throw invocation.Misuse("an LL(1) parser has no automaton to draw; give an LR method"),
        };
}
