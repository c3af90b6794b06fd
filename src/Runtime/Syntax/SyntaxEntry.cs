using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>One token or node of a <see cref="FlatTree"/>.</summary>
/// <remarks>A leaf is a token, or a node that has no children. Every subtree starts with a leaf.</remarks>
/// <param name="kind">The value of <see cref="Kind"/>.</param>
/// <param name="start">The value of <see cref="Start"/>.</param>
/// <param name="end">The value of <see cref="End"/>.</param>
/// <param name="link">The value of <see cref="Link"/>.</param>
internal struct SyntaxEntry(int kind, int start, int end, int link)
{
    /// <summary>
    /// For a token, its terminal, perhaps with <see cref="SoftKeywordCode.NameFlag"/>. For a node, the bitwise
    /// complement of its alternative, which is negative.
    /// </summary>
    public int Kind = kind;

    /// <summary>For a token, its offset. For a node, the index of the first entry of its subtree.</summary>
    public int Start = start;

    /// <summary>For a token, the offset past it. For a node, the offset past the last token before it.</summary>
    public int End = end;

    /// <summary>
    /// For a leaf, the index of the largest subtree that starts with it. For any other node, the index of its first
    /// child.
    /// </summary>
    public int Link = link;

    public readonly bool IsToken => Kind >= 0;

    /// <summary>The terminal of a token.</summary>
    public readonly int Terminal => Kind & ~SoftKeywordCode.NameFlag;

    /// <summary>The alternative of a node.</summary>
    public readonly int Alternative => ~Kind;

    /// <summary>Whether the entry, which has the given index, is a leaf.</summary>
    public readonly bool IsLeafAt(int index) => IsToken || Start == index;
}
