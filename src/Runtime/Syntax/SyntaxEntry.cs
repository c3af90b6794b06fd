using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>One token or node of a <see cref="FlatTree"/>.</summary>
/// <param name="Kind">
/// For a token, its terminal, perhaps with <see cref="SoftKeywordCode.NameFlag"/>. For a node, the bitwise complement
/// of its alternative, which is negative.
/// </param>
/// <param name="Start">For a token, its offset. For a node, the index of the first entry of its subtree.</param>
/// <param name="End">For a token, the offset past it. For a node, the offset past the last token before it.</param>
internal readonly record struct SyntaxEntry(int Kind, int Start, int End)
{
    public bool IsToken => Kind >= 0;

    /// <summary>The terminal of a token.</summary>
    public int Terminal => Kind & ~SoftKeywordCode.NameFlag;

    /// <summary>The alternative of a node.</summary>
    public int Alternative => ~Kind;

    public static SyntaxEntry ForNode(int alternative, int firstEntry, int end) => new(~alternative, firstEntry, end);
}
