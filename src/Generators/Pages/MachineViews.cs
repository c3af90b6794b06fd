using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Diagrams;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;
using Parsergen.Generators.Reports.Runs;

namespace Parsergen.Generators.Pages;

/// <summary>The views of an expression, of an automaton, and of a grammar that is not context-free.</summary>
internal sealed class MachineViews(PageSubject subject, DiagnosticBag diagnostics)
{
    private const int MaxRunSteps = 5000;
    private const int MaxConstructedStates = 2000;

    /// <summary>For a larger automaton, the steps of a construction would be too many to read.</summary>
    private const int MaxStatesWithSteps = 200;

    private readonly Diagnostic[] _problems = [.. diagnostics.InSourceOrder];

    private Language Language => subject.Language;

    /// <summary>The automaton that the constructions start from.</summary>
    private Automaton Automaton =>
        field ??= Language.ToAutomaton(
            subject.QuietLog,
            Language is Language.OfExpression ? Construction.Glushkov : null
        );

    private Language.OfAutomaton AutomatonLanguage => AsLanguage(Automaton);

    public List<View> All() =>
        Language switch
        {
            Language.OfGrammar grammar => GrammarViews(grammar),
            Language.OfPushdown pushdown => PushdownViews(pushdown.Automaton),
            _ => RegularViews(),
        };

    private List<View> GrammarViews(Language.OfGrammar language) =>
        [
            Summary(() => [.. subject.Show(language), .. FactsReport.Of(language.Grammar).Blocks()]),
            .. RunView(() => Derive(language.Grammar)),
        ];

    private List<View> PushdownViews(PushdownAutomaton automaton)
    {
        PhraseGrammar ToPhraseGrammar() => Language.ToPhraseGrammar(subject.QuietLog);
        return
        [
            Summary(() => [.. subject.Show(Language), .. FactsReport.Of(automaton, ToPhraseGrammar()).Blocks()]),
            new View("grammar", "Grammar", () => subject.Show(new Language.OfGrammar(ToPhraseGrammar()))),
            .. RunView(() => RunPushdown(automaton)),
        ];
    }

    private List<View> RegularViews()
    {
        List<View> views = [Summary(RegularSummary)];
        if (Language is Language.OfExpression)
        {
            views.Add(
                Construct("thompson", "Thompson", log => AsLanguage(Language.ToAutomaton(log, Construction.Thompson)))
            );
            views.Add(
                Construct("glushkov", "Glushkov", log => AsLanguage(Language.ToAutomaton(log, Construction.Glushkov)))
            );
        }

        if (Automaton.Moves.Any(move => move.Letter == Nfa.Epsilon))
        {
            views.Add(Construct("epsilon", "Without ε", log => AutomatonLanguage.Apply(Transform.RemoveEpsilon, log)));
        }

        views.Add(Construct("dfa", "Subsets", log => AutomatonLanguage.Apply(Transform.Determinize, log)));
        views.Add(
            Construct("minimal", "Minimal DFA", log => AsLanguage(Automaton.AsDfa(subject.QuietLog).Minimized(log)))
        );
        views.Add(Construct("elimination", "Elimination", log => ToExpression(Construction.Elimination, log)));
        views.Add(Construct("arden", "Arden", log => ToExpression(Construction.Arden, log)));
        views.Add(
            Construct("grammar", "Grammar", log => new Language.OfGrammar(AutomatonLanguage.ToPhraseGrammar(log)))
        );
        views.AddRange(RunView(RunAutomaton));
        return views;
    }

    private Language.OfAutomaton AsLanguage(Automaton automaton) => new(Language.File, automaton);

    private Language.OfExpression ToExpression(Construction construction, StepLog log) =>
        new(Language.File, AutomatonLanguage.ToExpression(log, construction), Language.Letters);

    private IEnumerable<Block> RegularSummary()
    {
        RegularFacts Facts() => new(Automaton, pumped: null, subject.Limits);
        if (Language is not Language.OfExpression)
        {
            return [.. subject.Show(AutomatonLanguage), .. FactsReport.Of(Automaton, Facts()).Blocks()];
        }

        RegularExpression expression = Language.ToExpression(subject.QuietLog);
        return FactsReport.Of(expression, new Positions(expression, subject.Limits), Facts()).Blocks();
    }

    private View Summary(Func<IEnumerable<Block>> blocks) =>
        new("summary", "Summary", () => _problems.Select(problem => new PageBlock.Problem(problem)).Concat(blocks()));

    /// <summary>The view of a run, or no view if there is no input.</summary>
    private View[] RunView(Func<IEnumerable<Block>> blocks) =>
        subject.Input is null ? [] : [new View("run", "Run", blocks)];

    private View Construct(string id, string title, Func<StepLog, Language> construct) =>
        new(id, title, () => ResultAndSteps(construct));

    private IEnumerable<Block> ResultAndSteps(Func<StepLog, Language> construct)
    {
        Limits limits = subject.Limits with { MaxStates = Math.Min(subject.Limits.MaxStates, MaxConstructedStates) };
        var log = new StepLog(limits, isShown: Automaton.StateCount <= MaxStatesWithSteps);
        Language result = construct(log);

        // A last step that only shows the result would repeat it.
        IEnumerable<Step> steps = log.Steps is [.., { Kind: StepKind.Interim }] ? log.Steps.SkipLast(1) : log.Steps;
        return subject.Show(result).Concat(steps.SelectMany(step => StepBlocks.Of(step, subject.Show)));
    }

    private List<Block> RunAutomaton()
    {
        Automaton automaton = RunRules.OverInputs(Language, [subject.InputText]).ToAutomaton(subject.QuietLog);
        AutomatonRun run = RunRules.RunnerOf(Language, automaton).Run(subject.InputText);
        List<Block> blocks = [.. ParseView.Verdict(run.Errors)];
        if (!run.Labels.IsEmpty)
        {
            blocks.Add(new Block.Paragraph($"Its labels: {string.Join("; ", run.Labels)}"));
        }

        List<PageBlock.StepView> steps = [];
        foreach ((int position, var states) in run.Sets.Take(MaxRunSteps).Index())
        {
            string[] texts = [automaton.SetOf(states), RunReport.Rest(run.Letters, position)];
            steps.Add(new PageBlock.StepView(texts, [.. states.Select(state => $"q{state}")]));
        }

        blocks.Add(new PageBlock.Stepper(["States", "Left to read"], steps, [new Block.Picture(Graphs.Of(automaton))]));
        return blocks;
    }

    private List<Block> RunPushdown(PushdownAutomaton automaton)
    {
        PushdownRun run = new PushdownRunner(automaton, Language.File, subject.Limits).Run(subject.InputText);
        List<Block> blocks = [.. ParseView.Verdict(run.Errors)];
        if (!run.Errors.IsEmpty)
        {
            return blocks;
        }

        List<PageBlock.StepView> steps = [];
        foreach (Configuration configuration in run.Configurations.Take(MaxRunSteps))
        {
            string[] texts = PushdownRunReport.RowOf(run, configuration);
            steps.Add(new PageBlock.StepView(texts, [$"q{Array.IndexOf(automaton.States, configuration.State)}"]));
        }

        string[] headers = ["State", "Left to read", "Stack, top first", "Move"];
        blocks.Add(new PageBlock.Stepper(headers, steps, [new Block.Picture(Graphs.Of(automaton))]));
        return blocks;
    }

    private IEnumerable<Block> Derive(PhraseGrammar grammar)
    {
        var report = DerivationReport.Of(subject.InputText, grammar, subject.Limits);
        return report.Accepted is null
            ? [new Block.Paragraph("No derivation was found before the search reached its limit.")]
            : ParseView.Verdict(report.Errors).Concat(report.Blocks());
    }
}
