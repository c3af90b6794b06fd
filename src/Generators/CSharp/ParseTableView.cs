using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Generators.CSharp;

/// <summary>A parse table as array literals.</summary>
internal sealed class ParseTableView
{
    private ParseTableView(ParseTableKind kind, ParseTable table, ArrayView[] ownArrays)
    {
        Kind = kind;
        TerminalCount = table.Symbols.TerminalCount;
        SymbolArrays =
        [
            ArrayView.Strings("Names", table.Symbols.Names, "What messages call each symbol. Terminals come first."),
            ArrayView.Numbers("Rules", table.Symbols.Rules, "The nonterminal of each alternative."),
        ];
        Arrays =
        [
            .. ProductionArrays(table.Productions),
            ArrayView.Numbers("Entries", table.Entries, "The nonterminal of each start rule."),
            .. ownArrays,
        ];
    }

    public ParseTableKind Kind { get; }

    public int TerminalCount { get; }

    /// <summary>The arrays of the table of symbols, which trees use too.</summary>
    public ArrayView[] SymbolArrays { get; }

    public ArrayView[] Arrays { get; }

    public static ParseTableView Of(LrTable table)
    {
        const string Action = "0 is an error, s > 0 shifts to state s, -1 accepts, and -2 - p reduces production p";
        ArrayView[] arrays =
        [
            ArrayView.Numbers("LevelMarks", table.LevelMarks!, "For each state, 1 if it opens a level of nesting."),
            .. ArrayView.Packed("Action", table.Actions, "state", "terminal", Action),
            .. ArrayView.Packed("Goto", table.Gotos, "nonterminal", "state", "the state after a reduction"),
            ArrayView.Numbers(
                "DefaultSets",
                table.DefaultSets,
                "For each state, where the lookaheads of its default action start in Sets."
            ),
            ArrayView.Numbers("Sets", table.Sets, "Sets of terminals as bits, 32 in each element."),
            ArrayView.Numbers(
                "KernelStarts",
                table.KernelStarts,
                "For each state, where its items start in Kernels. The last element is the length of Kernels."
            ),
            ArrayView.Numbers(
                "Kernels",
                table.Kernels,
                "The kernel items that error repair can finish. Each is a production and the position of its dot."
            ),
        ];
        return new ParseTableView(ParseTableKind.Lr, table, arrays);
    }

    public static ParseTableView Of(LlTable table)
    {
        const string Prediction = "the production to use, or -1 for an error";
        ArrayView[] arrays =
        [
            ArrayView.Numbers(
                "LevelMarks",
                table.LevelMarks!,
                "Flags for each symbol in Bodies: 1 opens a level of nesting, 2 follows a list item, 4 reads the next."
            ),
            .. ArrayView.Packed("Prediction", table.Predictions, "nonterminal", "terminal", Prediction),
        ];
        return new ParseTableView(ParseTableKind.Ll, table, arrays);
    }

    private static ArrayView[] ProductionArrays(ProductionTable productions) =>
        [
            ArrayView.Numbers("Heads", productions.Heads, "The nonterminal of each production."),
            ArrayView.Numbers(
                "Alternatives",
                productions.Alternatives,
                "The alternative that each production completes. -1 is none, and -2 reads a soft keyword as a name."
            ),
            ArrayView.Numbers(
                "BodyStarts",
                productions.Starts,
                "For each production, where its symbols start in Bodies. The last element is the length of Bodies."
            ),
            ArrayView.Numbers("Bodies", productions.Bodies, "The symbols on the right sides of all productions."),
        ];
}
