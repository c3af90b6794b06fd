using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Languages;

namespace Parsergen.Cli.Commands;

internal sealed class AnalyzeCommand()
    : Verb(
        "analyze",
        "Print the properties of a grammar, an automaton or an expression",
        CommonOptions.Language,
        K,
        Pump,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Option<int?> K = Keywords.OptionalCount(
        "--k",
        "Add FIRST_k and FOLLOW_k, and the least k up to N that is strong LL(k)",
        min: 0
    );

    private static readonly Option<string> Pump = new("--pump")
    {
        Description = "Cut a word of a regular language by the pumping lemma",
        HelpName = "WORD",
    };

    public override IReadOnlyList<string> Examples =>
        [
            "analyze grammars/course/expressions-ll1.cfg",
            "analyze grammars/json.pg --k 2 --format markdown",
            "analyze \"re:(a+b)*abb\" --pump babb",
        ];

    public override Status Run(Invocation invocation)
    {
        Language language = invocation.Load(CommonOptions.Language);
        var working = new StepLog(invocation.FiniteLimits);
        invocation.NoteAlphabet(language);
        invocation.Print(
            language switch
            {
                Language.OfExpression when language.ToExpression(working) is var expression => FactsReport.Of(
                    expression,
                    new Positions(expression, working.Limits),
                    FactsOf(invocation, language.ToAutomaton(working))
                ),
                _ when (language is Language.OfAutomaton || invocation.Get(Pump) is not null)
                        && language.ToAutomaton(working) is var automaton => FactsReport.Of(
                    automaton,
                    FactsOf(invocation, automaton)
                ),
                Language.OfPushdown given => FactsReport.Of(given.Automaton, language.ToGrammar(working)),
                Language.OfGrammar { IsContextFree: false } given when invocation.Get(K) is null => FactsReport.Of(
                    given.Grammar
                ),
                _ => OfContextFree(invocation, language.ToDefinition(working), language.ToGrammar(working)),
            }
        );
        return Status.Yes;
    }

    private static GrammarReport OfContextFree(
        Invocation invocation,
        ParserDefinition definition,
        PhraseGrammar grammar
    )
    {
        var analysis = new GrammarAnalysis(definition, invocation.Limits);
        FirstFollowK? longer = invocation.Get(K) is { } k
            ? new(analysis.Usefulness.Reduced, k, invocation.Limits)
            : null;
        return new GrammarReport(analysis, grammar, longer, longer?.LeastStrongK());
    }

    private static RegularFacts FactsOf(Invocation invocation, Automaton automaton)
    {
        var word = new SourceFile("--pump", invocation.Get(Pump) ?? "");
        AutomatonRun? run = invocation.Get(Pump) is null ? null : new AutomatonRunner(automaton, word).Run(word.Whole);
        return run is { Errors: [InputError error, ..] }
            ? throw new RefusalException(
                DiagnosticCode.InputRejected,
                error.Location,
                $"only a word of the language can be pumped: {error.Message}"
            )
            : new RegularFacts(automaton, run?.Letters, invocation.FiniteLimits);
    }
}
