using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Generators.Diagrams;
using Parsergen.Runtime;
using Parsergen.Runtime.ContextFree;

namespace Parsergen.Generators.Reports;

/// <summary>The ways to show a parse tree.</summary>
internal static class TreeForms
{
    /// <summary>A rule with no children gets the leaf ε.</summary>
    public static Block.Tree Drawn(ParseTree tree, Grammar grammar)
    {
        List<(int, string)> lines = [];
        foreach ((int at, ParseTree.Node node) in tree.Nodes.Index())
        {
            SymbolInfo info = grammar[node.Symbol];
            bool plain = node.Text is null || node.Text == (info.Literal ?? info.Name);
            lines.Add(
                (
                    node.Depth,
                    node.IsMissing ? $"{info.Spelling} (missing)"
                    : plain ? info.Spelling
                    : $"{info.Spelling} {Wording.Quote(node.Text!)}"
                )
            );
            if (node.Text is null && (at + 1 == tree.Nodes.Length || tree.Nodes[at + 1].Depth <= node.Depth))
            {
                lines.Add((node.Depth + 1, "ε"));
            }
        }

        return new Block.Tree(lines);
    }

    /// <summary>
    /// A rule is an array that starts with its name. A literal is its name, and any other token its text.
    /// </summary>
    public static void WriteJson(Utf8JsonWriter json, ParseTree tree, Grammar grammar)
    {
        int outside = json.CurrentDepth;
        foreach (ParseTree.Node node in tree.Nodes)
        {
            CloseTo(outside + node.Depth);
            SymbolInfo info = grammar[node.Symbol];
            if (node.Text is null)
            {
                json.WriteStartArray();
            }

            if (node.IsMissing)
            {
                json.Object(null, () => json.WriteString("missing", info.Name));
            }
            else
            {
                json.WriteStringValue(node.Text is not null && info.Literal is null ? node.Text : info.Name);
            }
        }

        CloseTo(outside);

        void CloseTo(int depth)
        {
            while (json.CurrentDepth > depth)
            {
                json.WriteEndArray();
            }
        }
    }

    /// <summary>Trees side by side; null if there is none.</summary>
    public static TreeFigure? FigureOf(IEnumerable<ParseTree?> trees, Grammar grammar) =>
        trees.OfType<ParseTree>().SelectMany(tree => Drawn(tree, grammar).Nodes).ToArray() is [_, ..] nodes
            ? new TreeFigure(nodes) { Title = "A parse tree" }
            : null;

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

    /// <summary><c>(S a (S) b)</c>. A word that has a bracket or a space in it is put in quotes.</summary>
    public static string Bracketed(ParseTree tree, Grammar grammar) =>
        DerivationTree.Bracket(
            tree.Nodes.Select(node =>
                (
                    node.Depth,
                    node.IsMissing ? $"<missing {grammar[node.Symbol].Spelling}>"
                    : node.Text is not { } text ? grammar[node.Symbol].Spelling
                    : text == "" || text.Any(letter => letter is '(' or ')' || char.IsWhiteSpace(letter))
                        ? Wording.Quote(text)
                    : text,
                    node.Text is not null
                )
            )
        );

    public static IEnumerable<Block> Derived(ParseTree tree, Grammar grammar, bool leftmost)
    {
        yield return new Block.Heading(leftmost ? "Leftmost derivation" : "Rightmost derivation");
        yield return new Block.Listing(
            Derivation
                .Of(tree, leftmost)
                .Select(form =>
                    (form.Alternative is null ? "  " : "⇒ ")
                    + (form.CutBefore ? "… " : "")
                    + string.Join(' ', form.Symbols.Select(symbol => grammar[symbol].Spelling).DefaultIfEmpty("ε"))
                    + (form.CutAfter ? " …" : "")
                )
        );
    }
}
