using System.Text.Json;
using Parsergen.Analysis.Core.Automata;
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
    private const int MaxStatesWithPicture = 10_000;

    internal override IEnumerable<Block> Blocks()
    {
        IEnumerable<Block> result = asTable ? AsTable(language) : [AsText(language)];
        if (steps is null)
        {
            return result;
        }

        return steps
            .SelectMany(step => StepBlocks.Of(step, AsTable))
            .Append(new Block.Heading("Result"))
            .Concat(result);
    }

    internal override Figure? Picture() =>
        language is Language.OfExpression expression ? ExpressionTree.Of(expression.Written) : GraphOf(language);

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        switch (language)
        {
            case Language.OfGrammar grammar:
                Write(json, grammar.Grammar);
                break;
            case Language.OfAutomaton finite:
                Write(json, finite.Automaton);
                break;
            case Language.OfPushdown pushdown:
                Write(json, pushdown.Automaton);
                break;
            default:
                json.WriteString("regex", write(language).Single());
                break;
        }

        if (steps is not null)
        {
            json.Objects("steps", steps, step => StepBlocks.WriteJson(json, step));
        }

        json.WriteEndObject();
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
            json.WriteString("on", move.Letter == Nfa.Epsilon ? null : automaton.Letters[move.Letter]);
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

    private Block.Listing AsText(Language shown) => new(write(shown)) { IsVerbatim = true };

    /// <summary>
    /// An automaton gets a picture, and a finite one is shown as its table. Any other language is its text.
    /// </summary>
    private List<Block> AsTable(Language shown)
    {
        List<Block> blocks = [];
        bool isTooLarge = shown is Language.OfAutomaton { Automaton.StateCount: > MaxStatesWithPicture };
        if (!isTooLarge && GraphOf(shown) is { } graph)
        {
            blocks.Add(new Block.Picture(graph));
        }

        blocks.Add(shown is Language.OfAutomaton finite ? TransitionTable.Of(finite.Automaton) : AsText(shown));
        return blocks;
    }
}
