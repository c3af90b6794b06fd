using System.Text;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// The storage behind syntax nodes: one array of tokens and nodes in post-order. A subtree is a range of that array,
/// with its root last, and is identified by the index of its root. No operation on the tree recurses.
/// </summary>
/// <remarks>
/// The tree <c>(Sum (Term '1') '+' (Term '2'))</c> has the entries <c>'1' Term '+' '2' Term Sum</c>. A node stores
/// the index of the first entry of its subtree. Its last child is the entry just before it, and each child's previous
/// sibling is the entry just before that child's subtree. Skipped text is not stored: it is the gap between two tokens.
/// </remarks>
internal sealed class FlatTree(SourceText source, SymbolTable symbols, SyntaxEntry[] entries)
{
    private const int NoRootYet = -1;

    public SourceText Source { get; } = source;

    public SymbolTable Symbols { get; } = symbols;

    /// <summary>The entries. Actions may look at nodes before the parse ends, so the array can be replaced.</summary>
    public SyntaxEntry[] Entries { get; set; } = entries;

    /// <summary>The index of the root. No entry has this index until the parse is over.</summary>
    public int Root { get; set; } = NoRootYet;

    /// <summary>Null for a tree that a generated parser has built, which has no errors.</summary>
    public RepairMarks? RepairMarks { get; init; }

    /// <summary>Null unless an action was given a node.</summary>
    public ActionNodes? ActionNodes { get; set; }

    /// <summary>The value of each typed rule that is a child of a node, by the index of the rule's entry.</summary>
    public Dictionary<int, object?> Values => field ??= [];

    /// <summary>The index of the first entry of a subtree.</summary>
    public int FirstEntryOf(int index) => Entries[index].IsToken ? index : Entries[index].Start;

    /// <summary>The terminal of a token, or the nonterminal of a node.</summary>
    public int SymbolOf(int index) =>
        Entries[index].IsToken ? Entries[index].Terminal : Symbols.RuleOf(Entries[index].Alternative);

    /// <summary>The symbol for a <see cref="ChildPattern"/>. A soft keyword that is a name keeps its flag.</summary>
    public int PatternSymbolOf(int index) => Entries[index].IsToken ? Entries[index].Kind : SymbolOf(index);

    /// <summary>The indices of a node's children, in order.</summary>
    public int[] ChildrenOf(int index) => RootsIn(FirstEntryOf(index), index);

    /// <summary>The roots of the subtrees that fill the entries from <paramref name="first"/> up to an end.</summary>
    public int[] RootsIn(int first, int end)
    {
        // Siblings can only be followed backwards, so they are counted first.
        int count = 0;
        for (int root = end - 1; root >= first; root = FirstEntryOf(root) - 1)
        {
            count++;
        }

        int[] roots = new int[count];
        for (int root = end - 1; root >= first; root = FirstEntryOf(root) - 1)
        {
            count--;
            roots[count] = root;
        }

        return roots;
    }

    /// <summary>The span of a subtree, from the start of its first token to the end of its last.</summary>
    public TextSpan SpanOf(int index) => SpanOf(FirstEntryOf(index), index);

    /// <summary>
    /// The span of the tokens from one entry up to and including another. If they have consumed no input, the span is
    /// empty, and lies at the end of the previous token.
    /// </summary>
    public TextSpan SpanOf(int first, int last)
    {
        int end = Entries[last].End;
        if (end == EndBefore(first))
        {
            return new TextSpan(end, 0);
        }

        int firstToken = first;
        while (!Entries[firstToken].IsToken)
        {
            firstToken++;
        }

        return TextSpan.Between(Entries[firstToken].Start, end);
    }

    /// <summary>Whether a subtree has consumed no input, not even skipped text before an empty token.</summary>
    public bool IsEmpty(int index) => Entries[index].End == EndBefore(FirstEntryOf(index));

    /// <summary>The span of a subtree with the skipped text before it. The root's span is the whole input.</summary>
    public TextSpan FullSpanOf(int index) =>
        TextSpan.Between(EndBefore(FirstEntryOf(index)), index == Root ? Source.Length : Entries[index].End);

    public string TextOf(int index) => Source.GetText(SpanOf(index));

    public Token<TKind> TokenAt<TKind>(int index)
        where TKind : struct, Enum =>
        new(Source, Entries[index].Terminal, EndBefore(index), Entries[index].Start, Entries[index].End)
        {
            IsMissing = IsMissing(index),
        };

    /// <summary>Whether an entry is a token that repair has inserted.</summary>
    public bool IsMissing(int index) => RepairMarks is not null && RepairMarks.Missing.BinarySearch(index) >= 0;

    /// <summary>The tokens that repair has deleted among or just before those of a subtree. The root has all.</summary>
    public IEnumerable<SkippedToken> SkippedIn(int index)
    {
        if (RepairMarks is null)
        {
            return [];
        }

        int first = FirstEntryOf(index);
        return RepairMarks.Skipped.Where(skip => index == Root || (skip.NextEntry >= first && skip.NextEntry < index));
    }

    /// <summary>Visits a subtree in input order. It enters each token, and enters and later leaves each node.</summary>
    public IEnumerable<TreeVisit> Walk(int root)
    {
        var pending = new Stack<TreeVisit>([new TreeVisit(root, IsLeaving: false)]);
        while (pending.TryPop(out TreeVisit visit))
        {
            yield return visit;
            if (visit.IsLeaving || Entries[visit.Index].IsToken)
            {
                continue;
            }

            // The last child is pushed first, so the first child is visited first.
            pending.Push(visit with { IsLeaving = true });
            int first = FirstEntryOf(visit.Index);
            for (int child = visit.Index - 1; child >= first; child = FirstEntryOf(child) - 1)
            {
                pending.Push(new TreeVisit(child, IsLeaving: false));
            }
        }
    }

    /// <summary>A subtree in brackets, on one line.</summary>
    public string FormatBracketed(int root)
    {
        var text = new StringBuilder();
        foreach (TreeVisit visit in Walk(root))
        {
            if (visit.IsLeaving)
            {
                text.Append(')');
                continue;
            }

            if (visit.Index != root)
            {
                text.Append(' ');
            }

            text.Append(FormatOnEntering(visit.Index));
        }

        return text.ToString();
    }

    /// <summary>
    /// Whether a subtree has the same shape, alternatives and token texts as a subtree of another tree.
    /// </summary>
    public bool IsEquivalent(int root, FlatTree other, int otherRoot)
    {
        // Equivalent subtrees have equivalent entries at a fixed distance from each other.
        int shift = otherRoot - root;
        int first = FirstEntryOf(root);
        if (other.FirstEntryOf(otherRoot) != first + shift)
        {
            return false;
        }

        for (int index = first; index <= root; index++)
        {
            int otherIndex = index + shift;
            bool hasSameShape =
                Entries[index].Kind == other.Entries[otherIndex].Kind
                && other.FirstEntryOf(otherIndex) == FirstEntryOf(index) + shift;
            if (!hasSameShape || (Entries[index].IsToken && !CharsOf(index).SequenceEqual(other.CharsOf(otherIndex))))
            {
                return false;
            }
        }

        return true;
    }

    private string FormatOnEntering(int index)
    {
        if (IsMissing(index))
        {
            return $"<missing {Symbols.NameOf(SymbolOf(index))}>";
        }

        return Entries[index].IsToken ? Wording.Quote(TextOf(index)) : $"({Symbols.NameOf(SymbolOf(index))}";
    }

    private ReadOnlySpan<char> CharsOf(int token) => Source.GetTokenChars(SpanOf(token));

    /// <summary>The offset past the last token before an entry.</summary>
    private int EndBefore(int index) => index == 0 ? 0 : Entries[index - 1].End;
}
