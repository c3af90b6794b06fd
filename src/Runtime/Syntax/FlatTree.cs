using System.Runtime.CompilerServices;
using System.Text;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// The storage behind syntax nodes: a list of tokens and nodes in post-order. A subtree is a range of that list, with
/// its root last, and is identified by the index of its root. No operation on the tree recurses.
/// </summary>
/// <remarks>
/// The tree <c>(Sum (Term '1') '+' (Term '2'))</c> has the entries <c>'1' Term '+' '2' Term Sum</c>. A node stores
/// the index of the first entry of its subtree, which leads backwards from sibling to sibling.
/// <see cref="SyntaxEntry.Link"/> leads forwards. Skipped text is not stored: it is the gap between two tokens.
/// </remarks>
internal sealed class FlatTree(SourceText source, SymbolTable symbols, EntryList entries, int count)
{
    /// <summary>Used instead of an index if there is no such entry.</summary>
    public const int NoEntry = -1;

    /// <summary>The entries. Actions may look at nodes before the parse ends, so the list can be replaced.</summary>
    public EntryList Entries = entries;

    public SourceText Source { get; } = source;

    public SymbolTable Symbols { get; } = symbols;

    /// <summary>The number of entries.</summary>
    public int Count { get; set; } = count;

    /// <summary>The index of the root, which is the last entry. It is not set until the parse is over.</summary>
    public int Root { get; set; } = NoEntry;

    /// <summary>Null for a tree that a generated parser has built, which has no errors.</summary>
    public RepairMarks? RepairMarks { get; init; }

    /// <summary>Null unless an action was given a node.</summary>
    public ActionNodes? ActionNodes { get; set; }

    /// <summary>The value of each typed rule that is a child of a node, by the index of the rule's entry.</summary>
    public Dictionary<int, object?> Values => field ??= [];

    /// <summary>The index of the first entry of a subtree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstEntryOf(int index)
    {
        ref readonly SyntaxEntry entry = ref Entries[index];
        return entry.IsToken ? index : entry.Start;
    }

    /// <summary>The terminal of a token, or the nonterminal of a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolOf(int index)
    {
        ref readonly SyntaxEntry entry = ref Entries[index];
        return entry.IsToken ? entry.Terminal : Symbols.RuleOf(entry.Alternative);
    }

    public string RuleNameOf(int node) => Symbols.NameOf(SymbolOf(node));

    /// <summary>The symbol for a <see cref="ChildPattern"/>. A soft keyword that is a name keeps its flag.</summary>
    public int PatternSymbolOf(int index) => Entries[index].IsToken ? Entries[index].Kind : SymbolOf(index);

    /// <summary>The value of a typed rule. A repaired tree has no values, and gives the default.</summary>
    public T ValueAt<T>(int index) => RepairMarks is null ? (T)Values[index]! : default!;

    /// <summary>The first child of a node, or <see cref="NoEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstChildOf(int node)
    {
        ref readonly SyntaxEntry entry = ref Entries[node];
        return entry.Start == node ? NoEntry : entry.Link;
    }

    /// <summary>The child of a node that comes after another, or <see cref="NoEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextChildOf(int node, int child) => child + 1 == node ? NoEntry : Entries[child + 1].Link;

    /// <summary>
    /// The root. After an error with no repair there are several: the subtrees that were found up to the error.
    /// </summary>
    public IEnumerable<int> Roots()
    {
        for (int first = 0; first < Count; first = Entries[first].Link + 1)
        {
            yield return Entries[first].Link;
        }
    }

    /// <summary>
    /// The span of a subtree. An empty node lies at the end of the previous token, or at the start of its nearest
    /// ancestor that is not empty, if that is later.
    /// </summary>
    public TextSpan PlacedSpanOf(int index) =>
        !Entries[index].IsToken && IsEmpty(index) ? new TextSpan(OffsetOfEmptyNode(index), 0) : SpanOf(index);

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Token<TKind> TokenAt<TKind>(int index)
        where TKind : struct, Enum
    {
        ref readonly SyntaxEntry entry = ref Entries[index];
        return new Token<TKind>(Source, entry.Terminal, EndBefore(index), entry.Start, entry.End)
        {
            IsMissing = IsMissing(index),
        };
    }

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

    /// <summary>A subtree in brackets, on one line.</summary>
    public string FormatBracketed(int root)
    {
        var text = new StringBuilder();
        var walk = new TreeWalk(Entries, root);
        while (walk.MoveNext())
        {
            if (walk.Step == CursorStep.Leave)
            {
                text.Append(')');
                continue;
            }

            if (walk.Index != root)
            {
                text.Append(' ');
            }

            text.Append(FormatOnEntering(walk.Index));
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

    /// <summary>
    /// An empty node that comes after some text of its nearest ancestor that is not empty lies at the end of that text.
    /// Otherwise the ancestor starts with the node, and both lie at the next token.
    /// </summary>
    private int OffsetOfEmptyNode(int node)
    {
        int offset = Entries[node].End;
        int next = node + 1;
        while (next < Count && Entries[next].End == offset)
        {
            // An ancestor that ends here and that is not empty has all its text before the node.
            if (!Entries[next].IsToken && !IsEmpty(next))
            {
                return offset;
            }

            next++;
        }

        return next < Count && StartsAncestor(node, next) ? SpanOf(FirstEntryOf(node), next).Start : offset;
    }

    /// <summary>Whether a node or an action's alternative starts with an empty node, and has a later token.</summary>
    private bool StartsAncestor(int emptyNode, int token)
    {
        int offset = Entries[emptyNode].End;
        int firstSibling = Root == NoEntry && ActionNodes is not null ? ActionNodes.FirstSibling : NoEntry;
        for (int first = FirstEntryOf(emptyNode); first >= 0 && EndBefore(first) == offset; first--)
        {
            if (Entries[first].IsToken)
            {
                return false;
            }

            if (first == firstSibling || (Entries[first].IsLeafAt(first) && Entries[first].Link >= token))
            {
                return true;
            }
        }

        return false;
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndBefore(int index) => index == 0 ? 0 : Entries[index - 1].End;
}
