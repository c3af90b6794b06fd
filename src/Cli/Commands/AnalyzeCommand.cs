using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports;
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
        invocation.NoteAlphabet(language);
        invocation.Print(Analyze(invocation, language));
        return Status.Yes;
    }

    /// <summary><c>--pump</c> asks for a language's automaton, and <c>--k</c> for its context-free grammar.</summary>
    private static Report Analyze(Invocation invocation, Language language)
    {
        var log = new StepLog(invocation.FiniteLimits);
        if (language is Language.OfExpression)
        {
            RegularExpression expression = language.ToExpression(log);
            var positions = new Positions(expression, log.Limits);
            return FactsReport.Of(expression, positions, FactsOf(invocation, language.ToAutomaton(log)));
        }

        if (language is Language.OfAutomaton || invocation.Get(Pump) is not null)
        {
            Automaton automaton = language.ToAutomaton(log);
            return FactsReport.Of(automaton, FactsOf(invocation, automaton));
        }

        if (language is Language.OfPushdown pushdown)
        {
            return FactsReport.Of(pushdown.Automaton, language.ToPhraseGrammar(log));
        }

        if (language is Language.OfGrammar { IsContextFree: false } unrestricted && invocation.Get(K) is null)
        {
            return FactsReport.Of(unrestricted.Grammar);
        }

        return AnalyzeContextFree(invocation, language.ToDefinition(log), language.ToPhraseGrammar(log));
    }

    private static GrammarReport AnalyzeContextFree(
        Invocation invocation,
        ParserDefinition definition,
        PhraseGrammar grammar
    )
    {
        var analysis = new GrammarAnalysis(definition, invocation.Limits);
        FirstFollowK? setsOfK = invocation.Get(K) is { } k
            ? new(analysis.Usefulness.Reduced, k, invocation.Limits)
            : null;
        return new GrammarReport(analysis, grammar, setsOfK);
    }

    private static RegularFacts FactsOf(Invocation invocation, Automaton automaton)
    {
        if (invocation.Get(Pump) is not { } text)
        {
            return new RegularFacts(automaton, pumped: null, invocation.FiniteLimits);
        }

        var word = new SourceFile("--pump", text);
        AutomatonRun run = new AutomatonRunner(automaton, word).Run(word.Whole);
        if (run.Errors is [InputError error, ..])
        {
            throw new RefusalException(
                DiagnosticCode.InputRejected,
                error.Location,
                $"only a word of the language can be pumped: {error.Message}"
            );
        }

        return new RegularFacts(automaton, run.Letters, invocation.FiniteLimits);
    }
}
