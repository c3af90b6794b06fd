using System.Text.Json.Nodes;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>The type and the forms of a grammar, each with the production that decides it.</summary>
internal sealed class GrammarFacts(PhraseGrammar grammar)
{
    private const int MaxWitnessLength = 200;

    private readonly GrammarForm _form = new(grammar);

    public static Fact[] Of(PhraseGrammar grammar)
    {
        var facts = new GrammarFacts(grammar);
        return grammar.IsContextFree ? [facts.ChomskyType(), .. facts.OfContextFree()] : [facts.ChomskyType()];
    }

    /// <summary>
    /// Whether the language of a grammar with no useless production is empty, and whether it is finite.
    /// </summary>
    public static Fact[] OfLanguage(Grammar reduced) =>
        [
            Fact.Unless("empty", "Empty language", WhyNotEmpty(reduced)),
            Fact.Unless("finite", "Finite language", Describe(Embedding.OnAnySide(reduced), reduced)),
        ];

    private static string? WhyNotEmpty(Grammar reduced)
    {
        if (reduced.Productions.IsEmpty)
        {
            return null;
        }

        return new ShortestWords(reduced).WordOf(reduced.Start, MaxWitnessLength) is { } word
            ? $"it has {StepText.FormatWord([.. word.Select(terminal => reduced[terminal].Text)])}"
            : "its start symbol is productive";
    }

    private static string? Describe(Embedding? embedding, Grammar bnf)
    {
        if (embedding is null)
        {
            return null;
        }

        string derived = bnf.Spell([.. embedding.Before, embedding.Nonterminal, .. embedding.After]);
        return $"{bnf[embedding.Nonterminal].Spelling} ⇒+ {derived}";
    }

    private static string? FindCycle(Grammar bnf)
    {
        if (Recursion.Cycles(bnf, Derivable.Nullable(bnf)) is not [Recursion cycle, ..])
        {
            return null;
        }

        string nonterminal = bnf[cycle.Members[0]].Spelling;
        return $"{nonterminal} ⇒+ {nonterminal}";
    }

    private Fact ChomskyType() =>
        new("chomskyType", "Chomsky type", JsonValue.Create(_form.ChomskyType), ReasonForType());

    private string ReasonForType()
    {
        if (_form.Decider is not { } decider)
        {
            string body = _form.Has(Shape.RightRegular) ? "a B" : "B a";
            return $"each rule is like A -> {body}, A -> a or A -> ε";
        }

        bool isRegularAlone = _form.Fits(decider, Shape.RightRegular) || _form.Fits(decider, Shape.LeftRegular);
        string reason = _form.ChomskyType switch
        {
            0 => "shortens",
            1 => "has several symbols on its left",
            _ when isRegularAlone => "leans the other way from an earlier rule",
            _ => "is not like A -> a B, A -> B a, A -> a or A -> ε",
        };
        return $"{Cite(decider)}, {reason}";
    }

    private Fact[] OfContextFree()
    {
        Grammar bnf = grammar.ToGrammar();
        Grammar reduced = Usefulness.Of(bnf).Reduced;
        string? useless = bnf
            .Productions.Except(reduced.Productions)
            .Select(production => $"{Cite(grammar.Productions[production.Index])}, is useless")
            .FirstOrDefault();
        return
        [
            Fact.Unless("rightLinear", "Right-linear", WhyNot(Shape.RightLinear)),
            Fact.Unless("leftLinear", "Left-linear", WhyNot(Shape.LeftLinear)),
            Fact.Unless("epsilonFree", "ε-free", WhyNot(Shape.EpsilonFree)),
            Fact.Unless("cycleFree", "Cycle-free", FindCycle(bnf)),
            Fact.Unless("proper", "Proper", WhyNot(Shape.EpsilonFree) ?? WhyNot(Shape.UnitFree) ?? useless),
            Fact.Unless("cnf", "Chomsky normal form", WhyNot(Shape.Chomsky)),
            Fact.Unless("gnf", "Greibach normal form", WhyNot(Shape.Greibach)),
            Fact.If("selfEmbedding", "Self-embedding", Describe(Embedding.OnBothSides(reduced), bnf)),
            .. OfLanguage(reduced),
        ];
    }

    /// <summary>The first production that does not have a shape; null if they all have it.</summary>
    private string? WhyNot(Shape shape) => _form.Obstacle(shape) is { } production ? Cite(production) : null;

    private string Cite(Rewrite production) =>
        $"rule {grammar.Productions.IndexOf(production) + 1}, {grammar.Spell(production)}";
}
