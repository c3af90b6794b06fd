using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Converts a language to another form. A conversion throws an <see cref="ObstacleException"/> if the form of the
/// language does not guarantee that the result exists, as when a grammar that is not linear is to become an automaton.
/// </summary>
public static class Conversions
{
    /// <summary>To write out a set over this many letters counts as one step against the limit.</summary>
    private const int LettersPerStep = 8;

    /// <summary>
    /// Returns the language with some letters added to its alphabet. Σ, a class and a complement then range over them
    /// too. A pushdown automaton, and a grammar in a parser's notation, are returned as they are.
    /// </summary>
    public static Language Over(this Language language, IEnumerable<string> letters)
    {
        switch (language)
        {
            case Language.OfAutomaton finite:
                return finite with { Automaton = finite.Automaton.Over(letters) };
            case Language.OfExpression expression:
                return expression with { Alphabet = Automaton.InOrder(expression.Alphabet.Concat(letters)) };
            case Language.OfGrammar { Source: null } grammar:
                string[] newLetters = [.. letters.Except(grammar.Letters)];
                return newLetters.Length == 0
                    ? language
                    : new Language.OfGrammar(grammar.Grammar.WithTerminals(newLetters));
            default:
                return language;
        }
    }

    /// <param name="language">A language whose form is regular.</param>
    /// <param name="log">Receives the steps.</param>
    /// <param name="construction">The construction for an expression. The default is Glushkov's.</param>
    public static Automaton ToAutomaton(this Language language, StepLog log, Construction? construction = null)
    {
        if (language is Language.OfAutomaton finite)
        {
            return finite.Automaton;
        }

        Automaton automaton = language switch
        {
            Language.OfGrammar grammar => grammar.Grammar.ToAutomaton(log),
            Language.OfExpression expression => AutomatonOf(expression, construction, log),
            _ => throw new ObstacleException(
                Location.Of(language.File.Path),
                "this needs a regular language, and a pushdown automaton's may not be one"
            ),
        };
        log.Show(() => new LanguageStep(StepKind.Interim, new Language.OfAutomaton(language.File, automaton)));
        return automaton;
    }

    /// <summary>Returns an expression that has only letters, ε, ∅, unions, concatenations and stars.</summary>
    /// <param name="language">A language whose form is regular.</param>
    /// <param name="log">Receives the steps.</param>
    /// <param name="construction">
    /// The construction for an automaton. The default is state elimination. If one is given, even an expression goes
    /// through an automaton.
    /// </param>
    public static RegularExpression ToExpression(this Language language, StepLog log, Construction? construction = null)
    {
        if (language is Language.OfExpression expression && construction is null)
        {
            RegularExpression? direct = ExpandDirectly(expression, log.Limits);
            if (direct is not null)
            {
                return direct;
            }
        }

        // The automaton of a pattern has many states that mean nothing to the user, so the minimal one is used.
        Automaton automaton = language is Language.OfExpression { IsPattern: true }
            ? language.ToAutomaton(log.Quiet).MinimalWithoutSink(log.Limits)
            : language.ToAutomaton(log);
        return StateElimination.ToExpression(automaton, byArden: construction == Construction.Arden, log);
    }

    /// <summary>Returns a grammar. That of a finite automaton or an expression is right-linear.</summary>
    public static PhraseGrammar ToPhraseGrammar(this Language language, StepLog log) =>
        language switch
        {
            Language.OfGrammar grammar => grammar.Grammar,
            Language.OfPushdown pushdown => new TripleGrammar(pushdown.Automaton, pushdown.File, log.Limits).Grammar,
            _ => language.ToAutomaton(log).ToPhraseGrammar(rightward: true, language.File, log),
        };

    /// <summary>Returns the definition of a parser for a context-free language.</summary>
    public static ParserDefinition ToDefinition(this Language language, StepLog log) =>
        language is Language.OfGrammar { Source: { } definition }
            ? definition
            : language.ToPhraseGrammar(log).ToDefinition();

    public static PushdownAutomaton ToPushdown(this Language language, StepLog log) =>
        language switch
        {
            Language.OfPushdown pushdown => pushdown.Automaton,
            Language.OfGrammar grammar => PushdownConstructions.FromGrammar(grammar.Grammar, log),
            _ => PushdownConstructions.FromFiniteAutomaton(language.ToAutomaton(log)),
        };

    /// <summary>
    /// Whether the form of a language shows that it is regular. A language in another form may be too.
    /// </summary>
    internal static bool HasRegularForm(this Language language)
    {
        if (language is not Language.OfGrammar grammar)
        {
            return language is Language.OfAutomaton or Language.OfExpression;
        }

        var form = new GrammarForm(grammar.Grammar);
        return form.Has(Shape.RightLinear) || form.Has(Shape.LeftLinear);
    }

    private static Automaton AutomatonOf(Language.OfExpression language, Construction? construction, StepLog log)
    {
        if (language.IsPattern && construction is null)
        {
            return LinePatternAutomaton.Of(language.Written, language.Alphabet, log.Limits);
        }

        RegularExpression expression = language.ToExpression(log.Quiet);
        if (construction == Construction.Thompson)
        {
            return ThompsonAutomaton.Of(expression, language.Alphabet, log);
        }

        var positions = new Positions(expression, log.Limits);
        log.Show(positions.Describe);
        return positions.ToAutomaton(language.Alphabet);
    }

    /// <summary>
    /// Writes out the sets and counts of an expression. Null for a pattern whose anchors need an automaton.
    /// </summary>
    private static RegularExpression? ExpandDirectly(Language.OfExpression language, Limits limits)
    {
        RegularExpression? expression = language.IsPattern
            ? LinePatterns.WithoutAnchors(language.Written)
            : language.Written;
        if (expression is null)
        {
            return null;
        }

        int stepsPerNode = expression.Sets().Any() ? 1 + (language.Alphabet.Length / LettersPerStep) : 1;
        limits.CheckSteps("the expression", expression.Size * stepsPerNode);

        // X+ is written out as XX*, so each nested one doubles the size, which must be checked again.
        RegularExpression expanded = expression.ExpandedOver(language.Alphabet);
        limits.CheckSteps("the expression", expanded.Size);
        return language.IsPattern ? ExpressionSimplifier.Simplify(expanded, new StepLog(limits)) : expanded;
    }
}
