using System.Text.Json;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>A grammar, an automaton or an expression as a result, after the steps that led to it.</summary>
/// <param name="language">The result.</param>
/// <param name="steps">The steps, if they were asked for.</param>
/// <param name="write">Writes a language in its text notation.</param>
/// <param name="asTable">Whether a finite automaton is shown as its table.</param>
public sealed class LanguageReport(
    Language language,
    IReadOnlyList<Step>? steps,
    Func<Language, IEnumerable<string>> write,
    bool asTable
) : Report
{
    internal override IEnumerable<Block> Blocks() =>
        steps is null
            ? Show(language, asTable)
            : steps
                .SelectMany(step => StepBlocks.Of(step, interim => Show(interim, tabled: true)))
                .Append(new Block.Heading("Result"))
                .Concat(Show(language, asTable));

    internal override Figure? Picture() =>
        language is Language.OfExpression given ? ExpressionTree.Of(given.Written) : GraphOf(language);

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            switch (language)
            {
                case Language.OfGrammar given:
                    Write(json, given.Grammar);
                    break;
                case Language.OfAutomaton given:
                    Write(json, given.Automaton);
                    break;
                case Language.OfPushdown given:
                    Write(json, given.Automaton);
                    break;
                default:
                    json.WriteString("regex", write(language).Single());
                    break;
            }

            if (steps is not null)
            {
                json.Objects("steps", steps, step => StepBlocks.WriteJson(json, step));
            }
        });

    /// <summary>The table of moves, in which → marks an initial state, ← a final one, and ↔ one that is both.</summary>
    private static Block.Table TableOf(Automaton automaton)
    {
        int[] letters =
        [
            .. Enumerable.Range(0, automaton.Letters.Length),
            .. automaton.Moves.Any(move => move.Letter < 0) ? [-1] : Array.Empty<int>(),
        ];
        bool labelled = automaton.Final.Any(state => !automaton.LabelsOf(state).IsEmpty);
        HashSet<int> initial = [.. automaton.Initial];
        return new Block.Table(
            ["", "State", .. letters.Select(automaton.Spell), .. labelled ? ["Labels"] : Array.Empty<string>()],
            [
                .. automaton.States.Select(state =>
                    Cell.Row([
                        $"{" →←↔"[(initial.Contains(state) ? 1 : 0) + (automaton.IsFinal(state) ? 2 : 0)]}".Trim(),
                        automaton.NameOf(state),
                        .. letters.Select(letter =>
                            string.Join(", ", automaton.Targets([state], letter).Order().Select(automaton.NameOf))
                        ),
                        .. labelled ? [string.Join("; ", automaton.LabelsOf(state))] : Array.Empty<string>(),
                    ])
                ),
            ]
        )
        {
            Divided = [2],
        };
    }

    private static void Write(Utf8JsonWriter json, PhraseGrammar grammar)
    {
        json.WriteString("start", grammar[grammar.Start].Name);
        json.Strings(
            "terminals",
            grammar.Symbols.Take(grammar.TerminalCount).Skip(1).Select(terminal => terminal.Name)
        );
        json.Objects("rules", grammar.Productions, production =>
        {
            json.Strings("lhs", production.Left.Select(symbol => grammar[symbol].Name));
            json.Strings("rhs", production.Right.Select(symbol => grammar[symbol].Name));
        });
    }

    private static void Write(Utf8JsonWriter json, Automaton automaton)
    {
        string[] names = [.. automaton.States.Select(automaton.NameOf)];
        json.Strings("states", names);
        json.Strings("alphabet", automaton.Letters);
        json.Strings("initial", automaton.Initial.Select(state => names[state]));
        json.Strings("final", automaton.Final.Select(state => names[state]));
        json.Objects("transitions", automaton.Moves, move =>
        {
            json.WriteString("from", names[move.From]);
            json.WriteString("on", move.Letter < 0 ? null : automaton.Letters[move.Letter]);
            json.WriteString("to", names[move.To]);
        });
        json.Map("labels", automaton.Final.Where(state => !automaton.LabelsOf(state).IsEmpty), state =>
            json.Strings(names[state], automaton.LabelsOf(state))
        );
    }

    private static void Write(Utf8JsonWriter json, PushdownAutomaton automaton)
    {
        json.Strings("states", automaton.States);
        json.Strings("alphabet", automaton.Letters);
        json.Strings("initial", automaton.Initial);
        json.Strings("final", automaton.Final);
        json.Strings("stack", automaton.Stack);
        json.WriteString("accept", automaton.Acceptance.ToString().ToLowerInvariant());
        json.Objects("transitions", automaton.Moves, move =>
        {
            json.WriteString("from", move.From);
            json.Strings("read", move.Read);
            json.Strings("pop", move.Pop);
            json.WriteString("to", move.To);
            json.Strings("push", move.Push);
        });
    }

    private static Graph? GraphOf(Language shown) =>
        shown switch
        {
            Language.OfAutomaton finite => Graphs.Of(finite.Automaton),
            Language.OfPushdown pushdown => Graphs.Of(pushdown.Automaton),
            _ => null,
        };

    private IEnumerable<Block> Show(Language shown, bool tabled) =>
        [
            .. tabled
            && shown is not Language.OfAutomaton { Automaton.StateCount: > 10_000 }
            && GraphOf(shown) is { } graph
                ? [new Block.Picture(graph)]
                : Array.Empty<Block>(),
            tabled && shown is Language.OfAutomaton finite
                ? TableOf(finite.Automaton)
                : new Block.Listing(write(shown)) { IsVerbatim = true },
        ];
}
