using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>
/// Packs tables for the runtime. The interpreter runs these very tables, and generated code carries them.
/// </summary>
public static class RuntimeTables
{
    public static LexerTable PackLexer(ParserDefinition definition, LexerAutomaton lexer)
    {
        var moves = new RowDisplacement();
        for (int state = 0; state < lexer.Dfa.StateCount; state++)
        {
            moves.AddRow([.. lexer.Dfa.Row(state)]);
        }

        ImmutableArray<LexerRule> rules = lexer.Definition.Rules;
        return new LexerTable(
            lexer.Alphabet.RangeStarts.AsSpan(),
            lexer.Alphabet.RangeLetters.AsSpan(),
            moves.Pack(),
            lexer.Dfa.Starts.AsSpan(),
            lexer.Dfa.Tags.AsSpan(),
            [.. rules.Select(rule => rule.Terminal?.Index ?? (rule.IsPartial ? LexerTable.More : LexerTable.Skip))],
            [.. rules.Select(rule => rule.Pushes ?? (rule.Pops ? LexerTable.Pop : LexerTable.Stay))],
            [
                .. rules.Select(rule =>
                    rule.IsLiteral ? null
                    : rule.Terminal is { } token ? definition[token].Alias ?? rule.Name
                    : rule.Name
                ),
            ]
        )
        {
            Closers = rules.Any(rule => rule.Until is not null)
                ?
                [
                    .. rules.Select(rule =>
                        rule.Until is { } end ? new Closer(end.Before, end.After, end.Lead, end.Trail) : null
                    ),
                ]
                : [],
            Words = WordsOf(definition),
            ModeNames = lexer.Definition.Modes.Length > 1 ? lexer.Definition.Modes : [],
        };
    }

    public static LlTable Pack(ParserDefinition definition, PredictionTable table, int[] levelMarks)
    {
        var predictions = new RowDisplacement();
        foreach (Symbol nonterminal in table.Grammar.Nonterminals)
        {
            predictions.AddRow(table.Row(nonterminal));
        }

        return new LlTable(
            SymbolsOf(definition, table.Grammar),
            ProductionsOf(table.Grammar),
            predictions.Pack(),
            [.. table.Grammar.Entries.Select(entry => entry.Index)]
        )
        {
            LevelMarks = levelMarks,
        };
    }

    public static LrTable Pack(ParserDefinition definition, ActionTable table, int[] levelMarks)
    {
        int setLength = (table.Grammar.TerminalCount + 31) / 32;
        var actions = new RowDisplacement();
        var sets = new SequenceInterner();
        List<int> defaultSets = [];
        (List<int> kernelStarts, List<int> kernels, var words) = ([0], [], new ShortestWords(table.Grammar));
        foreach (ActionRow row in table.Rows)
        {
            LrAction[] chosen = row.Chosen();
            LrAction byDefault = row.DefaultOf(chosen);
            int[] set = new int[setLength];
            for (int terminal = 0; terminal < chosen.Length; terminal++)
            {
                if (chosen[terminal].Kind == LrActionKind.None)
                {
                    continue;
                }

                if (chosen[terminal] == byDefault)
                {
                    set[terminal >> 5] |= 1 << terminal;
                }
                else
                {
                    actions.AddCell(terminal, Encode(chosen[terminal]));
                }
            }

            actions.EndRow(Encode(byDefault));
            defaultSets.Add(sets.Intern(set) * setLength);
            kernels.AddRange(WaysOut(table.Automaton.Items, row.State, words));
            kernelStarts.Add(kernels.Count);
        }

        return new LrTable(
            SymbolsOf(definition, table.Grammar),
            ProductionsOf(table.Grammar),
            actions.Pack(),
            PackGotos(table.Automaton),
            [.. defaultSets],
            [.. Enumerable.Range(0, sets.Count).SelectMany(set => sets[set].ToArray())],
            [.. kernelStarts],
            [.. kernels],
            [.. table.Grammar.Entries.Select(entry => entry.Index)]
        )
        {
            LevelMarks = levelMarks,
        };
    }

    // Items with one head and one dot lead to the same place, so repair needs only the shortest.
    private static IEnumerable<int> WaysOut(ItemSpace items, LrState state, ShortestWords words) =>
        state
            .Kernel.Where(item => items.ProductionOf(item) is not null)
            .OrderBy(item => words.LengthOf(items.Rest(item)))
            .DistinctBy(item => (items.ProductionOf(item)!.Head, items.DotOf(item)))
            .SelectMany(item => new[] { items.ProductionOf(item)!.Index, items.DotOf(item) });

    // Where tokens are written by name, an alias will do too, and so will a literal in its quotes.
    private static TokenWords? WordsOf(ParserDefinition definition)
    {
        Symbol[] named = [.. definition.HookTokens];
        IEnumerable<(string? Text, int Terminal)> quoted = definition
            .Symbols.Index()
            .Where(token => definition.Dialect == Dialect.Yacc && token.Item.Literal is not null)
            .Select(token => ((string?)token.Item.Spelling, token.Index));
        (string? Text, int Terminal)[] words =
        [
            .. named
                .Select(token => (Text: (string?)definition[token].Name, token.Index))
                .Concat(
                    named
                        .Select(token => (Text: definition[token].Alias?.Trim('\''), token.Index))
                        .Where(word => !definition.Symbols.Any(other => other.Literal == word.Text))
                )
                .Concat(quoted)
                .Where(word => word.Item1 is [not ' ', ..])
                .DistinctBy(word => word.Item1),
        ];
        return words is []
            ? null
            : new TokenWords([.. words.Select(word => word.Text!)], [.. words.Select(word => word.Terminal)]);
    }

    /// <summary>What a sink is told when a production is complete.</summary>
    private static int AlternativeOf(Grammar grammar, Production production)
    {
        if (production.ReadsKeywordAsName)
        {
            return SoftKeywords.ReadAsName;
        }

        return grammar[production.Head].IsHelper ? ProductionTable.NoAlternative : production.Alternative;
    }

    private static int Encode(LrAction action) =>
        action.Kind switch
        {
            LrActionKind.Shift => action.Target,
            LrActionKind.Reduce => LrTable.Reduction(action.Target),
            LrActionKind.Accept => LrTable.Accept,
            _ => LrTable.Error,
        };

    private static PackedTable PackGotos(LrAutomaton automaton)
    {
        var packed = new RowDisplacement();
        foreach (GotoColumn column in GotoColumn.AllOf(automaton))
        {
            foreach ((int from, int to) in column.Exceptions)
            {
                packed.AddCell(from, to);
            }

            packed.EndRow(column.Default);
        }

        return packed.Pack();
    }

    private static SymbolTable SymbolsOf(ParserDefinition definition, Grammar grammar) =>
        new(
            grammar.TerminalCount,
            ["end of input", .. grammar.Symbols.Skip(1).Select(symbol => symbol.Display)],
            [.. definition.Alternatives.Select(alternative => alternative.Rule.Index)]
        );

    private static ProductionTable ProductionsOf(Grammar grammar)
    {
        ImmutableArray<Production> productions = grammar.AllProductions;
        List<int> starts = [0];
        foreach (Production production in productions)
        {
            starts.Add(starts[^1] + production.Body.Length);
        }

        return new ProductionTable(
            [.. productions.Select(production => production.Head.Index)],
            [.. productions.Select(production => AlternativeOf(grammar, production))],
            [.. starts],
            [.. productions.SelectMany(production => production.Body).Select(symbol => symbol.Index)]
        );
    }
}
