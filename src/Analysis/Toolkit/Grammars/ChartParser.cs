using System.Numerics;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime.ContextFree;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>All the trees of an input.</summary>
/// <param name="Errors">None if it is accepted.</param>
/// <param name="TreeCount">Null for infinitely many.</param>
/// <param name="Trees">Made one by one, in the author's rules.</param>
public sealed record ForestRun(ImmutableArray<InputError> Errors, BigInteger? TreeCount, IEnumerable<ParseTree> Trees);

/// <summary>A table of CYK, and one tree if the input is accepted.</summary>
/// <param name="Errors">None if it is accepted.</param>
/// <param name="Grammar">The grammar in Chomsky normal form that both are in.</param>
/// <param name="Table">The headers, then a row for each length.</param>
/// <param name="Cells">By length less one, and then by start.</param>
/// <param name="Tree">Null if the input is rejected.</param>
public sealed record CykRun(
    ImmutableArray<InputError> Errors,
    Grammar Grammar,
    IEnumerable<string[]> Table,
    IEnumerable<IEnumerable<IEnumerable<Symbol>>> Cells,
    ParseTree? Tree
);

/// <summary>Runs the runtime's parsers for any context-free grammar.</summary>
/// <param name="grammar">The grammar, with all its productions in force.</param>
/// <param name="start">The start symbol.</param>
/// <param name="limits">The bounds on one input.</param>
public sealed class ChartParser(Grammar grammar, Symbol start, Limits limits)
{
    // A step of a search is worth this many links of a forest, or this many tests of a bit.
    private const int LinksPerStep = 20;
    private const int TestsPerStep = 1000;

    private readonly ContextFreeGrammar _plain = new(
        [.. grammar.Symbols.Select(symbol => symbol.Name)],
        grammar.TerminalCount,
        start.Index,
        [
            .. grammar.AllProductions.Select(production =>
                (production.Head.Index, production.Body.Select(symbol => symbol.Index).ToArray())
            ),
        ]
    );

    private EarleyParser EarleyParser => field ??= new EarleyParser(_plain);

    private CykParser CykParser => field ??= new CykParser(_plain);

    public ForestRun Earley(Sentence sentence)
    {
        ParseForest forest = Forest(sentence.Terminals);
        return new ForestRun(
            ErrorsOf(forest, sentence),
            forest.TreeCount,
            forest.Rows().Select(rows => TreeOf(rows, sentence.TextAt))
        );
    }

    /// <summary>The trees of a word of the grammar's own terminals.</summary>
    public ForestRun Earley(ImmutableArray<Symbol> word)
    {
        ParseForest forest = Forest([.. word.Select(terminal => terminal.Index)]);
        return new ForestRun(
            [],
            forest.TreeCount,
            forest.Rows().Select(rows => TreeOf(rows, at => grammar[word[at]].Literal ?? grammar[word[at]].Name))
        );
    }

    /// <summary>
    /// The grammar must be in Chomsky normal form. The table does not tell where an input goes wrong, so Earley's
    /// parser does.
    /// </summary>
    public CykRun Cyk(Sentence sentence)
    {
        int length = sentence.Terminals.Length;
        limits.CheckSteps("the CYK table", (long)(Math.Pow(length, 3) / 6 / TestsPerStep));
        CykChart chart = CykParser.Parse(sentence.Terminals, work =>
            limits.CheckSteps("the CYK table", work / TestsPerStep)
        );
        return new CykRun(
            chart.Accepted ? [] : ErrorsOf(Forest(sentence.Terminals), sentence),
            grammar,
            chart.Table(symbol => symbol < 0 ? sentence.TextAt(length - 1) : grammar.Symbols[symbol].Spelling),
            Enumerable
                .Range(1, length)
                .Select(span =>
                    Enumerable
                        .Range(0, length - span + 1)
                        .Select(first => chart.Members(first, span).Select(symbol => new Symbol(symbol)))
                ),
            chart.Accepted ? TreeOf(chart.Rows(), sentence.TextAt) : null
        );
    }

    /// <summary>
    /// Earley's item sets as textbooks have them, with no lookahead: each item's set, text and origin.
    /// </summary>
    public IEnumerable<(int Set, string Item, int Origin)> Items(Sentence sentence)
    {
        RuleTrie trie = EarleyParser.Trie;
        EarleyChart chart = new EarleyChart(trie, size => limits.CheckSteps("listing the item sets", size)).Run(
            sentence.Terminals,
            filteredUpTo: 0
        );
        ILookup<int, DerivationStep> items = grammar
            .AllProductions.SelectMany(production =>
            {
                int state = production.Head.Index;
                return Enumerable
                    .Range(0, production.Body.Length + 1)
                    .Select(dot =>
                        (
                            State: state =
                                dot == 0 || state < 0 ? state : trie.Next(state, production.Body[dot - 1].Index),
                            Item: new DerivationStep(production, dot)
                        )
                    )
                    .ToArray();
            })
            .ToLookup(item => item.State, item => item.Item);
        string Spell(DerivationStep item) =>
            $"{grammar[item.Production.Head].Spelling} -> {string.Join(' ', item.Production.Body.Select(symbol => grammar[symbol].Spelling).ToImmutableArray().Insert(item.Position, "•"))}";
        return chart
            .SetStarts.Zip([.. chart.SetStarts.Skip(1), chart.Nodes.Count])
            .SelectMany(
                (range, set) =>
                    chart
                        .Nodes[range.First..range.Second]
                        .Where(node => node.Label >= 0)
                        .SelectMany(node => items[node.Label].Select(item => (set, Spell(item), node.Origin)))
            );
    }

    /// <summary>The productions of one leftmost derivation; null, with errors, if there is none.</summary>
    internal (IEnumerable<Production>? Productions, ImmutableArray<InputError> Errors) Derive(Sentence sentence)
    {
        ParseForest forest = Forest(sentence.Terminals);
        return (
            forest
                .Rows()
                .FirstOrDefault()
                ?.Where(row => row.Production >= 0)
                .Select(row => grammar.AllProductions[row.Production]),
            ErrorsOf(forest, sentence)
        );
    }

    private static ImmutableArray<InputError> ErrorsOf(ParseForest forest, Sentence sentence) =>
        forest.Accepted ? [] : sentence.FailAt(forest.WordsRead, forest.ExpectedTerminals);

    private ParseForest Forest(int[] terminals) =>
        EarleyParser.Parse(terminals, size => limits.CheckSteps("the parse forest", size / LinksPerStep));

    // A helper makes no node, so its children move up.
    private ParseTree TreeOf(List<TreeRow> rows, Func<int, string> textAt)
    {
        (List<ParseTree.Node> nodes, List<int> depths, int position) = ([], [0], 0);
        foreach ((int depth, int index, int production) in rows)
        {
            (var symbol, int shown) = (new Symbol(index), depths[depth]);
            depths.RemoveRange(depth + 1, depths.Count - depth - 1);
            depths.Add(shown + (grammar[symbol].IsHelper ? 0 : 1));
            if (!grammar[symbol].IsHelper)
            {
                nodes.Add(
                    production < 0
                        ? new(shown, symbol, textAt(position++))
                        : new(shown, symbol, Text: null)
                        {
                            Alternative = grammar.AllProductions[production].Alternative,
                        }
                );
            }
        }

        return new ParseTree([.. nodes]);
    }
}
