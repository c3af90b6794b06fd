using System.Text.Json.Nodes;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>A grammar's type and forms, each with the production that decides it.</summary>
internal static class GrammarFacts
{
    public static Fact[] Of(PhraseGrammar grammar)
    {
        var form = new GrammarForm(grammar);
        string Cite(Rewrite production) =>
            $"rule {grammar.Productions.IndexOf(production) + 1}, {grammar.Spell(production)}";
        string? Against(Shape shape) => form.Obstacle(shape) is { } obstacle ? Cite(obstacle) : null;
        var type = new Fact(
            "chomskyType",
            "Chomsky type",
            JsonValue.Create(form.ChomskyType),
            form.Decider is not { } decider
                ? $"each rule is like A -> {(form.Has(Shape.RightRegular) ? "a B" : "B a")}, A -> a or A -> ε"
                : $"{Cite(decider)}, "
                    + form.ChomskyType switch
                    {
                        0 => "shortens",
                        1 => "has several symbols on its left",
                        _ when form.Fits(decider, Shape.RightRegular) || form.Fits(decider, Shape.LeftRegular) =>
                            "leans the other way from an earlier rule",
                        _ => "is not like A -> a B, A -> B a, A -> a or A -> ε",
                    }
        );
        if (!grammar.IsContextFree)
        {
            return [type];
        }

        Grammar plain = grammar.ToGrammar();
        Grammar reduced = Usefulness.Of(plain).Reduced;
        string? cycle = Recursion.Cycles(plain, Derivable.Nullable(plain)) is [Recursion loop, ..]
            ? $"{plain[loop.Members[0]].Spelling} ⇒+ {plain[loop.Members[0]].Spelling}"
            : null;
        string? useless = plain
            .Productions.Except(reduced.Productions)
            .Select(production => $"{Cite(grammar.Productions[production.Index])}, is useless")
            .FirstOrDefault();
        string? embedding = Spell(Embedding.OnBothSides(reduced), plain);
        return
        [
            type,
            Fact.Unless("rightLinear", "Right-linear", Against(Shape.RightLinear)),
            Fact.Unless("leftLinear", "Left-linear", Against(Shape.LeftLinear)),
            Fact.Unless("epsilonFree", "ε-free", Against(Shape.EpsilonFree)),
            Fact.Unless("cycleFree", "Cycle-free", cycle),
            Fact.Unless("proper", "Proper", Against(Shape.EpsilonFree) ?? Against(Shape.UnitFree) ?? useless),
            Fact.Unless("cnf", "Chomsky normal form", Against(Shape.Chomsky)),
            Fact.Unless("gnf", "Greibach normal form", Against(Shape.Greibach)),
            new("selfEmbedding", "Self-embedding", JsonValue.Create(embedding is not null), embedding),
            .. OfLanguage(reduced),
        ];
    }

    /// <summary>
    /// Whether the language of a grammar with no useless production is empty, and whether it is finite.
    /// </summary>
    public static Fact[] OfLanguage(Grammar reduced) =>
        [
            Fact.Unless(
                "empty",
                "Empty language",
                reduced.Productions.IsEmpty ? null
                    : new ShortestWords(reduced).WordOf(reduced.Start, longest: 200) is { } word
                        ? $"it has {StepLog.WordOf([.. word.Select(terminal => reduced[terminal].Text)])}"
                    : "its start symbol is productive"
            ),
            Fact.Unless("finite", "Finite language", Spell(Embedding.OnAnySide(reduced), reduced)),
        ];

    private static string? Spell(Embedding? embedding, Grammar grammar) =>
        embedding is null
            ? null
            : $"{grammar[embedding.Nonterminal].Spelling} ⇒+ "
                + $"{grammar.Spell([.. embedding.Before, embedding.Nonterminal, .. embedding.After])}";
}
