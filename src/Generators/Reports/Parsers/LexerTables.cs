using System.Text.Json;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>A lexer's minimal DFA.</summary>
internal sealed class LexerTables(LexerAutomaton lexer)
{
    private IEnumerable<int> States => Enumerable.Range(0, lexer.Dfa.StateCount);

    public IEnumerable<Block> Blocks() =>
        [
            new Block.Heading("Lexer"),
            new Block.Table(["State", "Accepts", "On", "Goes to"], [.. States.SelectMany(Rows)]) { RightAligned = [0] },
        ];

    public void WriteJson(Utf8JsonWriter json) => json.Object("lexer", () =>
        {
            json.Map("modes", lexer.Definition.Modes.Zip(lexer.Dfa.Starts), mode =>
                json.WriteNumber(mode.First, mode.Second)
            );
            json.Objects("states", States, state =>
            {
                json.WriteString("accepts", lexer.AcceptedIn(state)?.Name);
                json.Objects("moves", lexer.MovesOf(state), move =>
                {
                    json.Array("ranges", move.On.Ranges, range => json.Numbers(null, [range.First, range.Last]));
                    json.WriteNumber("to", move.Target);
                });
            });
        });

    private IEnumerable<Cell[]> Rows(int state)
    {
        string modes = string.Join(", ", lexer.Definition.Modes.Where((_, mode) => lexer.Dfa.Starts[mode] == state));
        string name = modes == "" ? $"{state}" : $"{(lexer.Dfa.Starts.Length > 1 ? $"{modes} " : "")}→ {state}";
        string accepts = lexer.AcceptedIn(state) is { } rule
            ? rule.Name
                + (
                    rule.IsPartial ? " (a part)"
                    : rule.Terminal is null ? " (skipped)"
                    : ""
                )
            : "";
        return lexer
            .MovesOf(state)
            .Select(move => (On: move.On.Spell(mostRanges: 12), To: $"{move.Target}"))
            .DefaultIfEmpty((On: "", To: ""))
            .Select((move, at) => new Cell[] { at == 0 ? name : "", at == 0 ? accepts : "", move.On, move.To });
    }
}
