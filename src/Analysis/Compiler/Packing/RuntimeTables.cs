using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>
/// Packs tables for the runtime, in the encodings of the runtime's <c>TableEncodings.cs</c>. The interpreter runs these
/// tables, and generated code carries the same ones.
/// </summary>
public static class RuntimeTables
{
    public static LexerTable PackLexer(ParserDefinition definition, LexerAutomaton lexer) =>
        LexerPacker.Pack(definition, lexer);

    public static LlTable Pack(ParserDefinition definition, PredictionTable table, int[] levelMarks)
    {
        Grammar grammar = table.Grammar;
        var predictions = new RowDisplacement();
        foreach (Symbol nonterminal in grammar.Nonterminals)
        {
            predictions.AddRow(Array.ConvertAll(table.Row(nonterminal), PredictionCodeOf));
        }

        return new LlTable(
            SymbolsOf(definition, grammar),
            ProductionsOf(grammar),
            predictions.Pack(),
            EntriesOf(grammar)
        )
        {
            LevelMarks = levelMarks,
        };
    }

    public static LrTable Pack(ParserDefinition definition, ActionTable table, int[] levelMarks)
    {
        Grammar grammar = table.Grammar;
        PackedActions actions = LrPacker.PackActions(table);
        PackedKernels kernels = LrPacker.PackKernels(table);
        return new LrTable(
            SymbolsOf(definition, grammar),
            ProductionsOf(grammar),
            actions.Cells,
            LrPacker.PackGotos(table.Automaton),
            actions.DefaultSets,
            actions.Sets,
            kernels.Starts,
            kernels.Items,
            EntriesOf(grammar)
        )
        {
            LevelMarks = levelMarks,
        };
    }

    private static int PredictionCodeOf(Production? production) => production?.Index ?? PredictionCode.Error;

    private static int[] EntriesOf(Grammar grammar) => [.. grammar.Entries.Select(entry => entry.Index)];

    private static SymbolTable SymbolsOf(ParserDefinition definition, Grammar grammar)
    {
        string[] names = [.. grammar.Symbols.Select(symbol => symbol.Display)];
        names[SymbolCode.EndOfInput] = "end of input";
        int[] rules = [.. definition.Alternatives.Select(alternative => alternative.Rule.Index)];
        return new SymbolTable(grammar.TerminalCount, names, rules);
    }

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
            [.. productions.Select(production => AlternativeCodeOf(grammar, production))],
            [.. starts],
            [.. productions.SelectMany(production => production.Body).Select(symbol => symbol.Index)]
        );
    }

    private static int AlternativeCodeOf(Grammar grammar, Production production)
    {
        if (production.ReadsKeywordAsName)
        {
            return AlternativeCode.ReadAsName;
        }

        return grammar[production.Head].IsHelper ? AlternativeCode.None : production.Alternative;
    }
}
