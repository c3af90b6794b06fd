using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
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
    private const int MostListed = 50;
    private readonly Fact[] _facts;
    private readonly IEnumerable<Block> _before;
    private readonly Action<Utf8JsonWriter> _more;
    private readonly Func<Figure>? _picture;

    private FactsReport(
        IEnumerable<Block> before,
        Fact[] facts,
        Action<Utf8JsonWriter>? more = null,
        Func<Figure>? picture = null
    ) => (_before, _facts, _more, _picture) = (before, facts, more ?? (_ => { }), picture);

    public static FactsReport Of(PhraseGrammar grammar) => new([], GrammarFacts.Of(grammar));

    /// <param name="automaton">The automaton.</param>
    /// <param name="grammar">Its grammar.</param>
    public static FactsReport Of(PushdownAutomaton automaton, PhraseGrammar grammar) =>
        new(
            [
                new Block.Paragraph(
                    $"{Wording.Count(automaton.States.Length, "state")} and {Wording.Count(automaton.Moves.Length, "move")}. It accepts by {automaton.Acceptance switch { Acceptance.Final => "final state", Acceptance.Empty => "empty stack", _ => "final state and empty stack" }}."
                ),
            ],
            [
                Fact.Unless(
                    "deterministic",
                    "Deterministic",
                    automaton.Initial.Length > 1 ? $"the initial states {StepLog.SetOf(automaton.Initial)}"
                        : automaton.FindChoice() is var (one, other) ? $"both {one} and {other} can apply"
                        : null
                ),
                .. GrammarFacts.OfLanguage(Usefulness.Of(grammar.ToGrammar()).Reduced),
            ],
            picture: () => Graphs.Of(automaton)
        );

    public static FactsReport Of(Automaton automaton, RegularFacts language)
    {
        string? Spell(Violation? offence) =>
            offence is null ? null
            : offence.Moves.IsEmpty ? $"the initial states {automaton.SetOf(offence.Initial)}"
            : string.Join(
                " and ",
                offence.Moves.Select(move =>
                    $"{automaton.NameOf(move.From)} {automaton.Spell(move.Letter)} -> {automaton.NameOf(move.To)}"
                )
            );
        int[][] components =
        [
            .. automaton.Graph().Components().AsEnumerable().Reverse().Select(component => component.Order().ToArray()),
        ];
        return new(
            [
                new Block.Paragraph(
                    $"{Wording.Count(automaton.StateCount, "state")} and {Wording.Count(automaton.Moves.Count(), "move")}, over {(automaton.Letters.Length > MostListed ? Wording.Count(automaton.Letters.Length, "letter") : StepLog.SetOf(automaton.Letters))}."
                ),
                new Block.Paragraph(
                    $"Strongly connected components: {(automaton.StateCount > MostListed ? $"{components.Length}" : string.Join(' ', components.Select(automaton.SetOf)))}"
                ),
            ],
            [
                Fact.Unless("deterministic", "Deterministic", Spell(automaton.WhyNotDeterministic())),
                Fact.Unless(
                    "complete",
                    "Complete",
                    automaton
                        .MissingMoves()
                        .Select(move => $"{automaton.NameOf(move.State)} has no move on {automaton.Spell(move.Letter)}")
                        .FirstOrDefault()
                ),
                Fact.Unless("standard", "Standard", Spell(automaton.WhyNotStandard())),
                Fact.Unless("homogeneous", "Homogeneous", Spell(automaton.WhyNotHomogeneous())),
                .. Of(language),
            ],
            json =>
            {
                json.Array("components", components, component =>
                    json.Strings(null, component.Select(automaton.NameOf))
                );
                WriteSplit(json, language);
            },
            () => Graphs.Of(automaton)
        );
    }

    public static FactsReport Of(RegularExpression expression, Positions positions, RegularFacts language)
    {
        string Path(int[] way) => string.Join(' ', way.Select(positions.NameOf));
        string? twice = positions.FindAmbiguity() is var (word, one, other)
            ? $"{StepLog.WordOf(word)} matches "
                + (
                    one.SequenceEqual(other)
                        ? "in two ways, by different stars or empty parts"
                        : $"as {Path(one)} and as {Path(other)}"
                )
            : null;
        return new(
            [new Block.Tree(ExpressionTree.Of(expression).Nodes), .. StepBlocks.Of(positions.Describe(), _ => [])],
            [new Fact("ambiguous", "Ambiguous", JsonValue.Create(twice is not null), twice), .. Of(language)],
            json =>
            {
                json.WriteBoolean("nullable", positions.IsNullable);
                json.Strings("first", positions.First.Select(positions.NameOf));
                json.Strings("last", positions.Last.Select(positions.NameOf));
                json.Map("follow", positions.All, position =>
                    json.Strings(positions.NameOf(position), positions.Follow(position).Select(positions.NameOf))
                );
                json.WritePropertyName("tree");
                ExpressionTree.WriteJson(json, expression);
                WriteSplit(json, language);
            },
            () => ExpressionTree.Of(expression)
        );
    }

    internal override Figure? Picture() => _picture?.Invoke();

    internal override IEnumerable<Block> Blocks() => _before.Append(Fact.Table(_facts));

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            _more(json);
            Fact.WriteJson(json, _facts);
        });

    private static Fact[] Of(RegularFacts language) =>
        [
            Fact.Unless(
                "empty",
                "Empty language",
                language.Shortest is { } word ? $"it has {StepLog.WordOf(word)}" : null
            ),
            Fact.Unless(
                "finite",
                "Finite language",
                language.Loop is { } loop ? $"it has u v* w, with {Spell(loop)}" : null
            ),
            new(
                "wordCount",
                "Words",
                JsonValue.Create(
                    language.Loop is null ? language.WordCount?.ToString(CultureInfo.InvariantCulture) : "infinite"
                )
            ),
            new(
                "pumpingLength",
                "Pumping length",
                JsonValue.Create(language.PumpingLength),
                language.PumpingLength is null
                    ? "the minimal DFA passes --max-states"
                    : "the states of the minimal DFA, its sink apart"
            ),
            .. language.Pumped is { } pumped
                ? new[]
                {
                    new Fact(
                        "pumps",
                        $"{StepLog.WordOf(pumped)} pumps",
                        JsonValue.Create(language.Split is not null),
                        language.Split is { } split ? Spell(split) : "its run passes no state twice"
                    ),
                }
                : [],
        ];

    private static string Spell(Pump pump) =>
        $"u = {StepLog.WordOf(pump.Before)}, v = {StepLog.WordOf(pump.Loop)}, w = {StepLog.WordOf(pump.After)}";

    private static void WriteSplit(Utf8JsonWriter json, RegularFacts language)
    {
        if (language.Split is { } split)
        {
            json.Object("split", () =>
            {
                json.Strings("u", split.Before);
                json.Strings("v", split.Loop);
                json.Strings("w", split.After);
            });
        }
    }
}
