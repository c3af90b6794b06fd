using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>
/// A tree in the author's own rules, for showing: its nodes in pre-order, so that nothing that reads it recurses. After
/// an error it has several roots, the constituents found so far.
/// </summary>
public sealed record ParseTree(ImmutableArray<ParseTree.Node> Nodes)
{
    /// <param name="Depth">0 for a root.</param>
    /// <param name="Symbol">A terminal or a rule.</param>
    /// <param name="Text">What a terminal matched; null for a rule.</param>
    public readonly record struct Node(int Depth, Symbol Symbol, string? Text)
    {
        /// <summary>For a rule, the index of the alternative used.</summary>
        public int Alternative { get; init; }

        /// <summary>Whether repair has made a token up.</summary>
        public bool IsMissing { get; init; }
    }

    /// <summary>The tokens that repair has passed over.</summary>
    public ImmutableArray<TextSpan> Skipped { get; init; } = [];

    internal static ParseTree Of(FlatTree tree)
    {
        ImmutableArray<Node>.Builder nodes = ImmutableArray.CreateBuilder<Node>(tree.Entries.Length);
        int depth = 0;
        foreach ((int index, bool leaving) in tree.RootsIn(0, tree.Entries.Length).SelectMany(tree.Walk))
        {
            var symbol = new Symbol(tree.SymbolOf(index));
            if (leaving)
            {
                depth--;
            }
            else
            {
                nodes.Add(
                    tree.Entries[index].IsToken
                        ? new Node(depth, symbol, tree.TextOf(index)) { IsMissing = tree.IsMissing(index) }
                        : new Node(depth++, symbol, Text: null) { Alternative = tree.Entries[index].Alternative }
                );
            }
        }

        return new ParseTree(nodes.MoveToImmutable())
        {
            Skipped = [.. tree.Damage?.Skipped.Select(skip => skip.Token.Span) ?? []],
        };
    }
}
