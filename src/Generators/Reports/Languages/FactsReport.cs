using System.Text.Json;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Diagrams;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>What <c>analyze</c> says of an automaton, an expression, or a grammar that is not context-free.</summary>
public sealed class FactsReport : Report
{
    /// <summary>More letters or states than this are counted, and not listed.</summary>
    private const int MaxListed = 50;

    private readonly Fact[] _facts;

    private FactsReport(Fact[] facts) => _facts = facts;

    /// <summary>The blocks that come before the table of facts.</summary>
    private IEnumerable<Block> Introduction { get; init; } = [];

    /// <summary>Writes the JSON properties that come before the facts.</summary>
    private Action<Utf8JsonWriter>? WriteDetails { get; init; }

    private Func<Figure>? Draw { get; init; }

    public static FactsReport Of(PhraseGrammar grammar) => new(GrammarFacts.Of(grammar));

    /// <param name="automaton">The automaton.</param>
    /// <param name="grammar">A grammar of the same language.</param>
    public static FactsReport Of(PushdownAutomaton automaton, PhraseGrammar grammar)
    {
        string acceptance = automaton.Acceptance switch
        {
            Acceptance.Final => "final state",
            Acceptance.Empty => "empty stack",
            _ => "final state and empty stack",
        };
        Fact[] facts =
        [
            Fact.Unless("deterministic", "Deterministic", WhyNotDeterministic(automaton)),
            .. GrammarFacts.OfLanguage(Usefulness.Of(grammar.ToGrammar()).Reduced),
        ];
        string size = SizeOf(automaton.States.Length, automaton.Moves.Length);
        return new FactsReport(facts)
        {
            Introduction = [new Block.Paragraph($"{size}. It accepts by {acceptance}.")],
            Draw = () => Graphs.Of(automaton),
        };
    }

    public static FactsReport Of(Automaton automaton, RegularFacts language)
    {
        int[][] components =
        [
            .. automaton.Graph().Components().AsEnumerable().Reverse().Select(component => component.Order().ToArray()),
        ];
        string? missingMove = automaton
            .MissingMoves()
            .Select(move => $"{automaton.NameOf(move.State)} has no move on {automaton.Spell(move.Letter)}")
            .FirstOrDefault();
        Fact[] facts =
        [
            Fact.Unless("deterministic", "Deterministic", Describe(automaton, automaton.WhyNotDeterministic())),
            Fact.Unless("complete", "Complete", missingMove),
            Fact.Unless("standard", "Standard", Describe(automaton, automaton.WhyNotStandard())),
            Fact.Unless("homogeneous", "Homogeneous", Describe(automaton, automaton.WhyNotHomogeneous())),
            .. RegularLanguageFacts.Of(language),
        ];
        return new FactsReport(facts)
        {
            Introduction = Introduce(automaton, components),
            WriteDetails = json =>
            {
                json.Array("components", components, component =>
                    json.Strings(null, component.Select(automaton.NameOf))
                );
                RegularLanguageFacts.WriteSplit(json, language);
            },
            Draw = () => Graphs.Of(automaton),
        };
    }

    public static FactsReport Of(RegularExpression expression, Positions positions, RegularFacts language)
    {
        Fact[] facts =
        [
            Fact.If("ambiguous", "Ambiguous", FindAmbiguity(positions)),
            .. RegularLanguageFacts.Of(language),
        ];
        return new FactsReport(facts)
        {
            Introduction =
            [
                new Block.Tree(ExpressionTree.Of(expression).Nodes),
                .. StepBlocks.Of(positions.Describe(), _ => []),
            ],
            WriteDetails = json =>
            {
                WritePositions(json, expression, positions);
                RegularLanguageFacts.WriteSplit(json, language);
            },
            Draw = () => ExpressionTree.Of(expression),
        };
    }

    internal override Figure? Picture() => Draw?.Invoke();

    internal override IEnumerable<Block> Blocks() => Introduction.Append(Fact.Table(_facts));

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteDetails?.Invoke(json);
        Fact.WriteJson(json, _facts);
        json.WriteEndObject();
    }

    private static string SizeOf(int states, int moves) =>
        $"{Wording.Count(states, "state")} and {Wording.Count(moves, "move")}";

    private static string? WhyNotDeterministic(PushdownAutomaton automaton)
    {
        if (automaton.Initial.Length > 1)
        {
            return $"the initial states {StepText.FormatSet(automaton.Initial)}";
        }

        return automaton.FindChoice() is var (first, second) ? $"both {first} and {second} can apply" : null;
    }

    private static Block[] Introduce(Automaton automaton, int[][] components)
    {
        string alphabet =
            automaton.Letters.Length > MaxListed
                ? Wording.Count(automaton.Letters.Length, "letter")
                : StepText.FormatSet(automaton.Letters);
        string listed =
            automaton.StateCount > MaxListed
                ? $"{components.Length}"
                : string.Join(' ', components.Select(automaton.SetOf));
        return
        [
            new Block.Paragraph($"{SizeOf(automaton.StateCount, automaton.Moves.Count())}, over {alphabet}."),
            new Block.Paragraph($"Strongly connected components: {listed}"),
        ];
    }

    private static string? Describe(Automaton automaton, Violation? violation)
    {
        if (violation is null)
        {
            return null;
        }

        if (violation.Moves.IsEmpty)
        {
            return $"the initial states {automaton.SetOf(violation.Initial)}";
        }

        IEnumerable<string> moves = violation.Moves.Select(move =>
            $"{automaton.NameOf(move.From)} {automaton.Spell(move.Letter)} -> {automaton.NameOf(move.To)}"
        );
        return string.Join(" and ", moves);
    }

    private static string? FindAmbiguity(Positions positions)
    {
        if (positions.FindAmbiguity() is not var (word, firstPath, secondPath))
        {
            return null;
        }

        string NamesOf(int[] path) => string.Join(' ', path.Select(positions.NameOf));
        string ways = firstPath.SequenceEqual(secondPath)
            ? "in two ways, by different stars or empty parts"
            : $"as {NamesOf(firstPath)} and as {NamesOf(secondPath)}";
        return $"{StepText.FormatWord(word)} matches {ways}";
    }

    private static void WritePositions(Utf8JsonWriter json, RegularExpression expression, Positions positions)
    {
        json.WriteBoolean("nullable", positions.IsNullable);
        json.Strings("first", positions.First.Select(positions.NameOf));
        json.Strings("last", positions.Last.Select(positions.NameOf));
        json.Map("follow", positions.All, position =>
            json.Strings(positions.NameOf(position), positions.Follow(position).Select(positions.NameOf))
        );
        json.WritePropertyName("tree");
        ExpressionTree.WriteJson(json, expression);
    }
}
