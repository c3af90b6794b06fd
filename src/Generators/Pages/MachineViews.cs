using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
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
    private const int MostSteps = 5000;
    private readonly Diagnostic[] _problems = [.. diagnostics.InSourceOrder];

    private Language Language => subject.Language;
    private Automaton Automaton =>
        field ??= Language.ToAutomaton(subject.Quiet, Language is Language.OfExpression ? Construction.Glushkov : null);
    private Language Finite => new Language.OfAutomaton(Language.File, Automaton);

    public IEnumerable<View> All() =>
        (
            Language switch
            {
                Language.OfGrammar given =>
                [
                    Summary(() => [.. subject.Show(given), .. FactsReport.Of(given.Grammar).Blocks()]),
                    Run(() => Derive(given.Grammar)),
                ],
                Language.OfPushdown given =>
                [
                    Summary(() =>
                        [
                            .. subject.Show(given),
                            .. FactsReport.Of(given.Automaton, Language.ToGrammar(subject.Quiet)).Blocks(),
                        ]
                    ),
                    new View("grammar", "Grammar", () =>
                        subject.Show(new Language.OfGrammar(Language.ToGrammar(subject.Quiet)))
                    ),
                    Run(() => Step(given.Automaton)),
                ],
                _ => Regular(),
            }
        ).OfType<View>();

    private View?[] Regular() =>
        [
            Summary(() =>
                Language is Language.OfExpression && Language.ToExpression(subject.Quiet) is var expression
                    ? FactsReport
                        .Of(
                            expression,
                            new Positions(expression, subject.Limits),
                            new RegularFacts(Automaton, pumped: null, subject.Limits)
                        )
                        .Blocks()
                    :
                    [
                        .. subject.Show(Finite),
                        .. FactsReport
                            .Of(Automaton, new RegularFacts(Automaton, pumped: null, subject.Limits))
                            .Blocks(),
                    ]
            ),
            Language is Language.OfExpression
                ? Construct("thompson", "Thompson", working => new Language.OfAutomaton(
                    Language.File,
                    Language.ToAutomaton(working, Construction.Thompson)
                ))
                : null,
            Language is Language.OfExpression
                ? Construct("glushkov", "Glushkov", working => new Language.OfAutomaton(
                    Language.File,
                    Language.ToAutomaton(working, Construction.Glushkov)
                ))
                : null,
            Automaton.Moves.Any(move => move.Letter < 0)
                ? Construct("epsilon", "Without ε", working => Finite.Apply(Transform.RemoveEpsilon, working))
                : null,
            Construct("dfa", "Subsets", working => Finite.Apply(Transform.Determinize, working)),
            Construct("minimal", "Minimal DFA", working => new Language.OfAutomaton(
                Language.File,
                Automaton.AsDfa(subject.Quiet).Minimized(working)
            )),
            Construct("elimination", "Elimination", working => new Language.OfExpression(
                Language.File,
                Finite.ToExpression(working, Construction.Elimination),
                Language.Letters
            )),
            Construct("arden", "Arden", working => new Language.OfExpression(
                Language.File,
                Finite.ToExpression(working, Construction.Arden),
                Language.Letters
            )),
            Construct("grammar", "Grammar", working => new Language.OfGrammar(Finite.ToGrammar(working))),
            Run(Step),
        ];

    private View Summary(Func<IEnumerable<Block>> blocks) =>
        new("summary", "Summary", () => _problems.Select(found => new PageBlock.Problem(found)).Concat(blocks()));

    private View? Run(Func<IEnumerable<Block>> blocks) => subject.Input is null ? null : new View("run", "Run", blocks);

    // The result comes first, and then the way to it. Of a large automaton, the steps would be too many to read.
    private View Construct(string id, string title, Func<StepLog, Language> make) => new(id, title, () =>
        {
            var working = new StepLog(
                subject.Limits with
                {
                    MaxStates = Math.Min(subject.Limits.MaxStates, 2000),
                },
                isShown: Automaton.StateCount <= 200
            );
            return subject
                .Show(make(working))
                .Concat(
                    working
                        .Steps.SkipLast(working.Steps is [.., { Kind: StepKind.Interim }] ? 1 : 0)
                        .SelectMany(step => StepBlocks.Of(step, interim => subject.Show(interim)))
                );
        });

    private IEnumerable<Block> Step()
    {
        Automaton automaton = RunRules.OverInputs(Language, [subject.InputText]).ToAutomaton(subject.Quiet);
        AutomatonRun run = RunRules.RunnerOf(Language, automaton).Run(subject.InputText);
        return
        [
            .. ParseView.Verdict(run.Errors),
            .. run.Labels.IsEmpty
                ? []
                : new Block[] { new Block.Paragraph($"Its labels: {string.Join("; ", run.Labels)}") },
            new PageBlock.Stepper(
                ["States", "Left to read"],
                [
                    .. run
                        .Sets.Take(MostSteps)
                        .Select(
                            (set, at) =>
                                new PageBlock.StepView(
                                    [automaton.SetOf(set), RunReport.Rest(run.Letters, at)],
                                    [.. set.Select(state => $"q{state}")]
                                )
                        ),
                ],
                [new Block.Picture(Graphs.Of(automaton))]
            ),
        ];
    }

    private IEnumerable<Block> Step(PushdownAutomaton automaton)
    {
        PushdownRun run = new PushdownRunner(automaton, Language.File, subject.Limits).Run(subject.InputText);
        return ParseView
            .Verdict(run.Errors)
            .Concat(
                !run.Errors.IsEmpty
                    ? []
                    :
                    [
                        new PageBlock.Stepper(
                            ["State", "Left to read", "Stack, top first", "Move"],
                            [
                                .. run
                                    .Configurations.Take(MostSteps)
                                    .Select(now => new PageBlock.StepView(
                                        [
                                            now.State,
                                            RunReport.Rest(run.Letters, now.Position),
                                            PushdownRunReport.StackOf(now),
                                            now.Next?.ToString() ?? "accept",
                                        ],
                                        [$"q{Array.IndexOf(automaton.States, now.State)}"]
                                    )),
                            ],
                            [new Block.Picture(Graphs.Of(automaton))]
                        ),
                    ]
            );
    }

    private IEnumerable<Block> Derive(PhraseGrammar grammar)
    {
        var report = DerivationReport.Of(subject.InputText, grammar, subject.Limits);
        return report.Accepted is null
            ? [new Block.Paragraph("No derivation was found before the search reached its limit.")]
            : ParseView.Verdict(report.Errors).Concat(report.Blocks());
    }
}
