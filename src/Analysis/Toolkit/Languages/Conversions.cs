using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

public enum Construction
{
    Thompson,
    Glushkov,
    Elimination,
    Arden,
}

/// <summary>
/// The same language in another form. Each throws an <see cref="ObstacleException"/> where there is none.
/// </summary>
public static class Conversions
{
    extension(Language language)
    {
        /// <summary>Whether its form makes it regular.</summary>
        public bool IsRegular =>
            language is Language.OfAutomaton or Language.OfExpression
            || (
                language is Language.OfGrammar { Grammar: var grammar }
                && new GrammarForm(grammar).Later(Shape.RightLinear, Shape.LeftLinear) is null
            );

        /// <summary>The same over more letters, which Σ, a class and a complement then range over.</summary>
        public Language Over(IEnumerable<string> letters) =>
            language switch
            {
                Language.OfAutomaton given => given with { Automaton = given.Automaton.Over(letters) },
                Language.OfExpression given => given with
                {
                    Alphabet = Automaton.InOrder(given.Alphabet.Concat(letters)),
                },
                Language.OfGrammar { Source: null, Grammar: var grammar }
                    when letters.Except(language.Letters).ToArray() is [_, ..] more => new Language.OfGrammar(
                    grammar.WithTerminals(more)
                ),
                _ => language,
            };

        public Automaton ToAutomaton(StepLog working, Construction? by = null)
        {
            Automaton automaton = language switch
            {
                Language.OfAutomaton given => given.Automaton,
                Language.OfGrammar given => given.Grammar.ToAutomaton(working),
                Language.OfExpression { IsPattern: true } given when by is null => LinePatterns.ToAutomaton(
                    given.Written,
                    given.Alphabet,
                    working.Limits
                ),
                Language.OfExpression given => Construct(
                    language.ToExpression(working.Quiet),
                    given.Alphabet,
                    by,
                    working
                ),
                _ => throw new ObstacleException(
                    Location.Of(language.File.Path),
                    "this needs a regular language, and a pushdown automaton's may not be one"
                ),
            };
            if (language is not Language.OfAutomaton)
            {
                working.Show(() =>
                    new LanguageStep(StepKind.Interim, new Language.OfAutomaton(language.File, automaton))
                );
            }

            return automaton;
        }

        public RegularExpression ToExpression(StepLog working, Construction? by = null)
        {
            if (
                language is Language.OfExpression given
                && by is null
                && (given.IsPattern ? LinePatterns.AsExpression(given.Written) : given.Written) is { } direct
            )
            {
                working.Limits.CheckSteps(
                    "the expression",
                    direct.Size * (direct.Sets().Any() ? 1 + (given.Alphabet.Length / 8) : 1)
                );

                // X+ is written out as XX*, so each nested one doubles the size.
                RegularExpression written = direct.Over(given.Alphabet);
                working.Limits.CheckSteps("the expression", written.Size);
                return given.IsPattern ? Algebra.Simplify(written, working.Quiet) : written;
            }

            return Elimination.Of(
                language is Language.OfExpression { IsPattern: true }
                    ? language.ToAutomaton(working.Quiet).MinimalWithoutSink(working.Limits)
                    : language.ToAutomaton(working),
                by == Construction.Arden,
                working
            );
        }

        public PhraseGrammar ToGrammar(StepLog working) =>
            language switch
            {
                Language.OfGrammar given => given.Grammar,
                Language.OfPushdown given => new TripleGrammar(given.Automaton, given.File, working.Limits).Grammar,
                _ => language.ToAutomaton(working).ToGrammar(rightward: true, language.File, working),
            };

        public ParserDefinition ToDefinition(StepLog working) =>
            (language as Language.OfGrammar)?.Source ?? language.ToGrammar(working).ToDefinition();

        public PushdownAutomaton ToPushdown(StepLog working) =>
            language switch
            {
                Language.OfPushdown given => given.Automaton,
                Language.OfGrammar given => TopDown(given.Grammar, working),
                _ => PushdownAutomaton.Of(language.ToAutomaton(working)),
            };
    }

    private static PushdownAutomaton TopDown(PhraseGrammar grammar, StepLog working)
    {
        var automaton = PushdownAutomaton.Of(grammar);
        string[] Moves(bool reading) =>
            [.. automaton.Moves.Where(move => move.Read.IsEmpty != reading).Select(move => $"{move}")];
        working.Show(() => new Step(StepKind.Expand, grammar[grammar.Start].Name) { Added = Moves(reading: false) });
        working.Show(() => new Step(StepKind.Match) { Added = Moves(reading: true) });
        return automaton;
    }

    private static Automaton Construct(
        RegularExpression expression,
        ImmutableArray<string> letters,
        Construction? by,
        StepLog working
    )
    {
        if (by == Construction.Thompson)
        {
            return expression.ByThompson(letters, working);
        }

        var positions = new Positions(expression, working.Limits);
        working.Show(positions.Describe);
        return positions.ToAutomaton(letters);
    }
}
