using System.Text;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime;

/// <summary>The storage behind syntax nodes. No operation on it recurses.</summary>
internal sealed class FlatTree(SourceText source, SymbolTable symbols, SyntaxEntry[] entries)
{
    private Dictionary<int, object?>? _values;

    public SourceText Source { get; } = source;

    public SymbolTable Symbols { get; } = symbols;

    /// <summary>Replaced while the tree grows, as actions may look at its nodes before the parse ends.</summary>
    public SyntaxEntry[] Entries { get; set; } = entries;

    /// <summary>The index of the root, or -1 while the tree grows.</summary>
    public int Root { get; set; } = -1;

    /// <summary>Null unless the input had errors.</summary>
    public RepairMarks? Damage { get; set; }

    /// <summary>Null unless an action was given a node.</summary>
    public ActionNodes? ActionNodes { get; set; }

    /// <summary>What the actions of typed rules returned, where a node holds such a rule.</summary>
    public Dictionary<int, object?> Values => _values ??= [];

    public int FirstOf(int index) => Entries[index].IsToken ? index : Entries[index].Start;

    public int SymbolOf(int index) =>
        Entries[index].IsToken ? Entries[index].Terminal : Symbols.RuleOf(Entries[index].Alternative);

    /// <summary>An entry's symbol as a <see cref="ChildPattern"/> has it, which tells how a soft keyword was read.</summary>
    public int PatternSymbolOf(int index) => Entries[index].IsToken ? Entries[index].Kind : SymbolOf(index);

    public int[] ChildrenOf(int index) => RootsIn(FirstOf(index), index);

    /// <summary>The roots of the subtrees that fill a range of entries.</summary>
    public int[] RootsIn(int first, int end)
    {
        int count = 0;
        for (int root = end - 1; root >= first; root = FirstOf(root) - 1)
        {
            count++;
        }

        int[] roots = new int[count];
        for (int root = end - 1; root >= first; root = FirstOf(root) - 1)
        {
            roots[--count] = root;
        }

        return roots;
    }

    public TextSpan SpanOf(int index) => SpanOf(FirstOf(index), index);

    /// <summary>The span of the tokens in a range of entries. With no text, it is at the end of the token before.</summary>
    public TextSpan SpanOf(int first, int last)
    {
        int end = Entries[last].End;
        if (end == EndBefore(first))
        {
            return new TextSpan(end, 0);
        }

        while (!Entries[first].IsToken)
        {
            first++;
        }

        return TextSpan.Between(Entries[first].Start, end);
    }

    /// <summary>Whether a subtree consumed no input, not even skipped text before an empty token.</summary>
    public bool IsEmpty(int index) => Entries[index].End == EndBefore(FirstOf(index));

    public TextSpan FullSpanOf(int index) =>
        TextSpan.Between(EndBefore(FirstOf(index)), index == Root ? Source.Length : Entries[index].End);

    public string TextOf(int index) => Source.GetText(SpanOf(index));

    public Token<TKind> TokenAt<TKind>(int index)
        where TKind : struct, Enum =>
        new(Source, Entries[index].Terminal, EndBefore(index), Entries[index].Start, Entries[index].End)
        {
            IsMissing = IsMissing(index),
        };

    public bool IsMissing(int index) => Damage?.Missing.BinarySearch(index) >= 0;

    /// <summary>The tokens that repair passed over, among or just before those of a subtree.</summary>
    public IEnumerable<Lexeme> SkippedIn(int index) =>
        Damage
            ?.Skipped.Where(skip => index == Root || (skip.Before >= FirstOf(index) && skip.Before < index))
            .Select(skip => skip.Token)
        ?? [];

    /// <summary>A subtree in document order. A token comes once; a node comes on entering and on leaving.</summary>
    public IEnumerable<(int Index, bool Leaving)> Walk(int root)
    {
        var waiting = new Stack<int>([root]);
        while (waiting.TryPop(out int index))
        {
            yield return index < 0 ? (~index, true) : (index, false);
            if (index >= 0 && !Entries[index].IsToken)
            {
                waiting.Push(~index);
                for (int child = index - 1; child >= FirstOf(index); child = FirstOf(child) - 1)
                {
                    waiting.Push(child);
                }
            }
        }
    }

    public string Bracketed(int root)
    {
        var text = new StringBuilder();
        foreach ((int index, bool leaving) in Walk(root))
        {
            if (leaving)
            {
                text.Append(')');
                continue;
            }

            text.Append(index == root ? "" : " ");
            text.Append(
                IsMissing(index) ? $"<missing {Symbols.NameOf(SymbolOf(index))}>"
                : Entries[index].IsToken ? Wording.Quote(TextOf(index))
                : $"({Symbols.NameOf(SymbolOf(index))}"
            );
        }

        return text.ToString();
    }

    public bool IsEquivalent(int index, FlatTree other, int otherIndex)
    {
        int shift = otherIndex - index;
        if (other.FirstOf(otherIndex) != FirstOf(index) + shift)
        {
            return false;
        }

        for (int at = FirstOf(index); at <= index; at++)
        {
            if (
                Entries[at].Kind != other.Entries[at + shift].Kind
                || other.FirstOf(at + shift) != FirstOf(at) + shift
                || (Entries[at].IsToken && !CharsOf(at).SequenceEqual(other.CharsOf(at + shift)))
            )
            {
                return false;
            }
        }

        return true;
    }

    private ReadOnlySpan<char> CharsOf(int token) => Source.GetTokenChars(SpanOf(token));

    private int EndBefore(int index) => index == 0 ? 0 : Entries[index - 1].End;
}
