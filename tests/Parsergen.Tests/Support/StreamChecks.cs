using System.Text;
using Parsergen.Runtime;

namespace Parsergen.Tests.Support;

/// <summary>
/// Checks <c>ParseEach</c> against <c>Parse</c>. Generated probes call it, which is why it is public.
/// </summary>
public static class StreamChecks
{
    private static readonly int[] PieceLengths = [1, 2, 3, 7, 64];

    /// <summary>
    /// Checks that the items do not depend on the encoding or on how the text arrives, and that those of a valid text
    /// are the children of its tree.
    /// </summary>
    /// <returns>Whether the text is valid.</returns>
    public static bool Agree<TKind, TRoot, TItem>(
        string text,
        ParseResult<TRoot> whole,
        Func<Stream, IEnumerable<ParseResult<TItem>>> fromStream,
        Func<TextReader, IEnumerable<ParseResult<TItem>>> fromReader
    )
        where TKind : struct, Enum
        where TRoot : SyntaxNode<TKind>
        where TItem : SyntaxNode<TKind>
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        ParseResult<TItem>[] items = [.. fromReader(new StringReader(text))];
        string[] described = [.. items.Select(Describe)];
        fromStream(new MemoryStream(bytes)).Select(Describe).ShouldBe(described, text);
        foreach (int length in PieceLengths)
        {
            fromStream(new PieceStream(bytes, length)).Select(Describe).ShouldBe(described, $"{length}: {text}");
            fromReader(new PieceReader(text, length)).Select(Describe).ShouldBe(described, $"{length}: {text}");
        }

        items.All(item => item.Success).ShouldBe(whole.Success, text);
        text.ShouldStartWith(string.Concat(items.Select(item => item.Source)), Case.Sensitive);
        foreach (TItem node in items.Select(item => item.Value).OfType<TItem>())
        {
            text.Substring((int)node.Source.StreamOffset, node.Source.Length).ShouldBe(node.ToString());
            TreeChecks.WaysOfReadingAgree(node);
        }

        if (whole.Success)
        {
            described.ShouldBe([.. whole.Value.ChildNodes().Select(DescribeNode)], text);
        }

        return whole.Success;

        static string Describe(ParseResult<TItem> item) => DescribeNode(item.Value) + string.Concat(item.Errors);

        static string DescribeNode(SyntaxNode<TKind>? node) =>
            node is null ? "" : node.ToTreeString() + string.Concat(node.DescendantTokens().Select(DescribeToken));

        static string DescribeToken(Token<TKind> token) =>
            $" {token.Line}:{token.Column}{string.Concat(token.TriviaTokens().Select(trivia => $"[{trivia.KindName}]"))}";
    }
}
