using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>A sentential form, or as much of a long one as lies near the next nonterminal to be rewritten.</summary>
/// <param name="Symbols">The symbols.</param>
/// <param name="CutBefore">Whether more come before them.</param>
/// <param name="CutAfter">Whether more come after them.</param>
/// <param name="Alternative">The alternative that led to this form; null for the first.</param>
public sealed record SententialForm(ImmutableArray<Symbol> Symbols, bool CutBefore, bool CutAfter, int? Alternative);

/// <summary>The derivations that a tree stands for.</summary>
public static class Derivation
{
    private const int Reach = 30;

    public static IEnumerable<SententialForm> Of(ParseTree tree, bool leftmost)
    {
        List<int>[] children = [.. tree.Nodes.Select(_ => new List<int>())];
        List<int> path = [];
        foreach ((int at, ParseTree.Node node) in tree.Nodes.Index())
        {
            path.RemoveRange(node.Depth, path.Count - node.Depth);
            if (path is [.., int parent])
            {
                children[parent].Add(at);
            }

            path.Add(at);
        }

        // Both lists have the place of the rewriting at their end.
        (List<int> done, List<int> waiting) = ([], [0]);
        int? alternative = null;
        while (true)
        {
            while (waiting is [.., int next] && tree.Nodes[next].Text is not null)
            {
                done.Add(next);
                waiting.RemoveAt(waiting.Count - 1);
            }

            (List<int> left, List<int> right) = leftmost ? (done, waiting) : (waiting, done);
            IEnumerable<int> near = left.Skip(left.Count - Reach).Concat(right.Skip(right.Count - Reach).Reverse());
            yield return new SententialForm(
                [.. near.Select(at => tree.Nodes[at].Symbol)],
                left.Count > Reach,
                right.Count > Reach,
                alternative
            );
            if (waiting is not [.., int rewritten])
            {
                yield break;
            }

            waiting.RemoveAt(waiting.Count - 1);
            waiting.AddRange(leftmost ? children[rewritten].AsEnumerable().Reverse() : children[rewritten]);
            alternative = tree.Nodes[rewritten].Alternative;
        }
    }
}
