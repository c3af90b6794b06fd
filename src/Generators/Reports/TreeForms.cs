using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Generators.Diagrams;
using Parsergen.Runtime;
using Parsergen.Runtime.ContextFree;

namespace Parsergen.Generators.Reports;

/// <summary>
/// The ways to show a parse tree. A node whose text is null is a rule, and any other node is a token.
/// </summary>
internal static class TreeForms
{
    /// <summary>The tree for drawing. A rule with no children gets the leaf ε.</summary>
    public static Block.Tree Drawn(ParseTree tree, Grammar grammar)
    {
        List<(int Depth, string Label)> nodes = [];
        foreach ((int index, ParseTree.Node node) in tree.Nodes.Index())
        {
            nodes.Add((node.Depth, DrawnLabel(node, grammar[node.Symbol])));
            bool hasChildren = index + 1 < tree.Nodes.Length && tree.Nodes[index + 1].Depth > node.Depth;
            if (node.Text is null && !hasChildren)
            {
                nodes.Add((node.Depth + 1, "ε"));
            }
        }

        return new Block.Tree(nodes);
    }

    /// <summary>Some trees side by side; null if there are none.</summary>
    public static TreeFigure? FigureOf(IEnumerable<ParseTree?> trees, Grammar grammar)
    {
        (int Depth, string Label)[] nodes =
        [
            .. trees.OfType<ParseTree>().SelectMany(tree => Drawn(tree, grammar).Nodes),
        ];
        return nodes is [] ? null : new TreeFigure(nodes) { Title = "A parse tree" };
    }

    /// <summary>The tree as <c>(S a (S) b)</c>. A token that has a bracket or a space in it is quoted.</summary>
    public static string Bracketed(ParseTree tree, Grammar grammar) =>
        DerivationTree.Bracket(
            tree.Nodes.Select(node => (node.Depth, BracketedLabel(node, grammar[node.Symbol]), node.Text is not null))
        );

    public static IEnumerable<Block> Derived(ParseTree tree, Grammar grammar, bool leftmost)
    {
        yield return new Block.Heading(leftmost ? "Leftmost derivation" : "Rightmost derivation");
        yield return new Block.Listing(Derivation.Of(tree, leftmost).Select(form => LineOf(form, grammar)));
    }

    /// <summary>
    /// Writes a tree as a JSON value. A rule is an array that starts with its name. A literal is its name, and any
    /// other token is its text.
    /// </summary>
    public static void WriteJson(Utf8JsonWriter json, ParseTree tree, Grammar grammar)
    {
        int rootDepth = json.CurrentDepth;
        foreach (ParseTree.Node node in tree.Nodes)
        {
            CloseArrays(json, rootDepth + node.Depth);
            SymbolInfo symbol = grammar[node.Symbol];
            if (node.Text is null)
            {
                json.WriteStartArray();
            }

            if (node.IsMissing)
            {
                json.Object(null, () => json.WriteString("missing", symbol.Name));
            }
            else
            {
                json.WriteStringValue(node.Text is not null && symbol.Literal is null ? node.Text : symbol.Name);
            }
        }

        CloseArrays(json, rootDepth);
    }

    /// <summary>Writes the JSON property <c>tree</c>.</summary>
    public static void WriteProperty(Utf8JsonWriter json, ParseTree? tree, Grammar grammar)
    {
        json.WritePropertyName("tree");
        if (tree is null)
        {
            json.WriteNullValue();
        }
        else
        {
            WriteJson(json, tree, grammar);
        }
    }

    private static void CloseArrays(Utf8JsonWriter json, int depth)
    {
        while (json.CurrentDepth > depth)
        {
            json.WriteEndArray();
        }
    }

    private static string DrawnLabel(ParseTree.Node node, SymbolInfo symbol)
    {
        if (node.IsMissing)
        {
            return $"{symbol.Spelling} (missing)";
        }

        bool textAddsNothing = node.Text is null || node.Text == (symbol.Literal ?? symbol.Name);
        return textAddsNothing ? symbol.Spelling : $"{symbol.Spelling} {Wording.Quote(node.Text!)}";
    }

    private static string BracketedLabel(ParseTree.Node node, SymbolInfo symbol)
    {
        if (node.IsMissing)
        {
            return $"<missing {symbol.Spelling}>";
        }

        if (node.Text is not { } text)
        {
            return symbol.Spelling;
        }

        bool needsQuotes = text == "" || text.Any(character => character is '(' or ')' || char.IsWhiteSpace(character));
        return needsQuotes ? Wording.Quote(text) : text;
    }

    private static string LineOf(SententialForm form, Grammar grammar)
    {
        string arrow = form.Alternative is null ? "  " : "⇒ ";
        string symbols = string.Join(' ', form.Symbols.Select(symbol => grammar[symbol].Spelling).DefaultIfEmpty("ε"));
        return $"{arrow}{(form.CutBefore ? "… " : "")}{symbols}{(form.CutAfter ? " …" : "")}";
    }
}
