using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.ContextFree;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>
/// Runs the runtime's Earley and CYK parsers, which take any context-free grammar. It holds them to the limits, and
/// gives their results in terms of the author's rules.
/// </summary>
/// <param name="grammar">The grammar. It must not have dropped any production.</param>
/// <param name="start">The start symbol.</param>
/// <param name="limits">Bounds the work on one input.</param>
public sealed class ChartParser(Grammar grammar, Symbol start, Limits limits)
{
    /// <summary>This many links of a parse forest count as one step against the limit.</summary>
    private const int LinksPerStep = 20;

    /// <summary>This many tests of a bit in the CYK table count as one step against the limit.</summary>
    private const int TestsPerStep = 1000;

    private readonly ContextFreeGrammar _runtimeGrammar = ToRuntimeGrammar(grammar, start);

    private EarleyParser EarleyParser => field ??= new EarleyParser(_runtimeGrammar);

    private CykParser CykParser => field ??= new CykParser(_runtimeGrammar);

    /// <summary>Finds all the trees of an input.</summary>
    public ForestRun Earley(Sentence sentence)
    {
        ParseForest forest = ParseToForest(sentence.Terminals);
        IEnumerable<ParseTree> trees = forest.Rows().Select(rows => TreeOf(rows, sentence.TextAt));
        return new ForestRun(ErrorsOf(forest, sentence), forest.TreeCount, trees);
    }

    /// <summary>Finds all the trees of a word of terminals. A rejected word gives no trees, and no errors.</summary>
    public ForestRun Earley(ImmutableArray<Symbol> word)
    {
        ParseForest forest = ParseToForest([.. word.Select(terminal => terminal.Index)]);
        string TextAt(int position) => grammar[word[position]].Text;
        return new ForestRun(Errors: [], forest.TreeCount, forest.Rows().Select(rows => TreeOf(rows, TextAt)));
    }

    /// <summary>Fills the CYK table of an input. The grammar must be in Chomsky normal form.</summary>
    public CykRun Cyk(Sentence sentence)
    {
        // An input of length n has about n³/6 ways to split a span, so one that is far too long is refused at once.
        int length = sentence.Terminals.Length;
        limits.CheckSteps("the CYK table", (long)(Math.Pow(length, 3) / 6 / TestsPerStep));
        CykChart chart = CykParser.Parse(sentence.Terminals, tests =>
            limits.CheckSteps("the CYK table", tests / TestsPerStep)
        );

        // The table does not say where an input goes wrong, so Earley's parser is asked.
        ImmutableArray<InputError> errors = chart.Accepted ? [] : ErrorsOf(ParseToForest(sentence.Terminals), sentence);
        ParseTree? tree = chart.Accepted ? TreeOf(chart.Rows(), sentence.TextAt) : null;
        return new CykRun(
            errors,
            grammar,
            chart.Table(NameOf),
            Enumerable.Range(1, length).Select(CellsOfLength),
            tree
        );

        // A negative symbol is text that is no terminal. A sentence ends at such text.
        string NameOf(int symbol) => symbol < 0 ? sentence.TextAt(length - 1) : grammar.Symbols[symbol].Spelling;

        IEnumerable<IEnumerable<Symbol>> CellsOfLength(int spanLength)
        {
            for (int spanStart = 0; spanStart + spanLength <= length; spanStart++)
            {
                yield return chart.Members(spanStart, spanLength).Select(symbol => new Symbol(symbol));
            }
        }
    }

    /// <summary>Lists Earley's items with no lookahead, each with its set, its text and its origin.</summary>
    public IEnumerable<(int Set, string Item, int Origin)> Items(Sentence sentence) =>
        EarleyItemSets.Of(grammar, EarleyParser.Trie, sentence, limits);

    /// <summary>Finds one leftmost derivation of an input.</summary>
    internal LeftmostDerivation DeriveLeftmost(Sentence sentence)
    {
        ParseForest forest = ParseToForest(sentence.Terminals);
        List<TreeRow>? preorder = forest.Rows().FirstOrDefault();
        Production[]? productions = preorder?.Where(row => !IsTerminal(row)).Select(ProductionOf).ToArray();
        return new LeftmostDerivation(productions, ErrorsOf(forest, sentence));
    }

    private static ContextFreeGrammar ToRuntimeGrammar(Grammar grammar, Symbol start)
    {
        static int[] IndicesOf(ImmutableArray<Symbol> body) => [.. body.Select(symbol => symbol.Index)];
        return new ContextFreeGrammar(
            [.. grammar.Symbols.Select(symbol => symbol.Name)],
            grammar.TerminalCount,
            start.Index,
            [.. grammar.AllProductions.Select(production => (production.Head.Index, IndicesOf(production.Body)))]
        );
    }

    private static ImmutableArray<InputError> ErrorsOf(ParseForest forest, Sentence sentence) =>
        forest.Accepted ? [] : sentence.FailAt(forest.WordsRead, forest.ExpectedTerminals);

    private static bool IsTerminal(TreeRow row) => row.Production < 0;

    private Production ProductionOf(TreeRow row) => grammar.AllProductions[row.Production];

    private ParseForest ParseToForest(int[] terminals) =>
        EarleyParser.Parse(terminals, links => limits.CheckSteps("the parse forest", links / LinksPerStep));

    /// <summary>
    /// Converts the rows of a tree, which are in preorder. A helper gets no node, so its children move up.
    /// </summary>
    private ParseTree TreeOf(List<TreeRow> rows, Func<int, string> textAt)
    {
        List<ParseTree.Node> nodes = [];

        // For each depth of a row on the current path, this is the depth of its node.
        List<int> nodeDepths = [0];
        int position = 0;
        foreach (TreeRow row in rows)
        {
            var symbol = new Symbol(row.Symbol);
            int depth = nodeDepths[row.Depth];
            nodeDepths.RemoveRange(row.Depth + 1, nodeDepths.Count - row.Depth - 1);
            if (grammar[symbol].IsHelper)
            {
                nodeDepths.Add(depth);
                continue;
            }

            nodeDepths.Add(depth + 1);
            if (IsTerminal(row))
            {
                nodes.Add(new ParseTree.Node(depth, symbol, textAt(position)));
                position++;
            }
            else
            {
                nodes.Add(
                    new ParseTree.Node(depth, symbol, Text: null) { Alternative = ProductionOf(row).Alternative }
                );
            }
        }

        return new ParseTree([.. nodes]);
    }

    /// <summary>The productions of a derivation in order, or null and the errors of an input that has none.</summary>
    internal sealed record LeftmostDerivation(Production[]? Productions, ImmutableArray<InputError> Errors);
}
