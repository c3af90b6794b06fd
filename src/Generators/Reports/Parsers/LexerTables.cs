using System.Text.Json;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>Shows a lexer's minimal DFA.</summary>
internal sealed class LexerTables(LexerAutomaton lexer)
{
    private const int MaxRangesShown = 12;

    private IEnumerable<int> States => Enumerable.Range(0, lexer.Dfa.StateCount);

    public IEnumerable<Block> Blocks() => [new Block.Heading("Lexer"), Table()];

    public Block.Table Table() =>
        new(["State", "Accepts", "On", "Goes to"], [.. States.SelectMany(RowsOf)]) { RightAligned = [0] };

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject("lexer");
        json.WriteStartObject("modes");
        foreach ((string mode, int start) in lexer.Definition.Modes.Zip(lexer.Dfa.Starts))
        {
            json.WriteNumber(mode, start);
        }

        json.WriteEndObject();
        json.Objects("states", States, state => WriteState(json, state));
        json.WriteEndObject();
    }

    private void WriteState(Utf8JsonWriter json, int state)
    {
        json.WriteString("accepts", lexer.AcceptedIn(state)?.Name);
        json.Objects("moves", lexer.MovesOf(state), move =>
        {
            json.Array("ranges", move.On.Ranges, range => json.Numbers(null, [range.First, range.Last]));
            json.WriteNumber("to", move.Target);
        });
    }

    /// <summary>A row for each move, or one empty row. Only the first row names the state.</summary>
    private List<Cell[]> RowsOf(int state)
    {
        List<Cell[]> rows =
        [
            .. lexer
                .MovesOf(state)
                .Select(move => new Cell[] { "", "", move.On.Spell(MaxRangesShown), $"{move.Target}" }),
        ];
        if (rows is [])
        {
            rows.Add(["", "", "", ""]);
        }

        rows[0][0] = NameOf(state);
        rows[0][1] = AcceptedIn(state);
        return rows;
    }

    /// <summary>A start state has an arrow, after the names of its modes if the lexer has several.</summary>
    private string NameOf(int state)
    {
        string modes = string.Join(", ", lexer.Definition.Modes.Where((_, mode) => lexer.Dfa.Starts[mode] == state));
        if (modes == "")
        {
            return $"{state}";
        }

        return lexer.Dfa.Starts.Length > 1 ? $"{modes} → {state}" : $"→ {state}";
    }

    private string AcceptedIn(int state) =>
        lexer.AcceptedIn(state) switch
        {
            null => "",
            { IsPartial: true } rule => $"{rule.Name} (a part)",
            { Terminal: null } rule => $"{rule.Name} (skipped)",
            { } rule => rule.Name,
        };
}
