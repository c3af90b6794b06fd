using System.Collections;
using System.Reflection;
using Parsergen.Runtime;

namespace Parsergen.Tests.Support;

/// <summary>
/// Prints what labels name, in generated nodes and from generated actions, which is why it is public. A token is its
/// offset and length; a rule is its name and its labels that name something, in alphabetical order.
/// </summary>
public static class LabelText
{
    public static string OfToken(TextSpan span) => $"{span.Start}+{span.Length}";

    public static string OfRule(string name, IEnumerable<(string Label, string Item)> items)
    {
        IEnumerable<string> labels = items
            .GroupBy(item => item.Label.ToLowerInvariant(), item => item.Item)
            .OrderBy(label => label.Key, StringComparer.Ordinal)
            .Select(label => $" {label.Key}=[{string.Join(", ", label)}]");
        return $"({name}{string.Concat(labels)})";
    }

    /// <summary>The value of an action that was given these labels.</summary>
    public static string OfAction<TKind>(string rule, params (string Label, object? Value)[] labels)
        where TKind : struct, Enum =>
        OfRule(rule, labels.SelectMany(label => Items<TKind>(label.Value).Select(item => (label.Label, item))));

    /// <summary>A token, a node, the value of an action, or a list of those.</summary>
    public static IEnumerable<string> Items<TKind>(object? value)
        where TKind : struct, Enum =>
        value switch
        {
            null => [],
            string printed => [printed],
            Token<TKind> token => [OfToken(token.Span)],
            SyntaxNode<TKind> node => [OfNode(node)],
            _ => ((IEnumerable)value).Cast<object>().SelectMany(Items<TKind>),
        };

    /// <summary>
    /// Checks that each node's children lie inside it and in order, and that its span is that of its tokens.
    /// </summary>
    public static void CheckSpans<TKind>(SyntaxNode<TKind> root)
        where TKind : struct, Enum
    {
        foreach (SyntaxNode<TKind> node in root.Descendants().Prepend(root))
        {
            int[] offsets =
            [
                node.Span.Start,
                .. node.Children.SelectMany(child => new[] { child.Span.Start, child.Span.End }),
                node.Span.End,
            ];
            offsets.ShouldBeInOrder(SortDirection.Ascending, root.ToTreeString());
            TextSpan[] tokens = [.. node.DescendantTokens().Select(token => token.Span)];
            node.Span.Length.ShouldBe(tokens is [] ? 0 : tokens[^1].End - tokens[0].Start);
            node.ChildNodes().Count(child => child.Parent != node).ShouldBe(0);
        }
    }

    private static string OfNode<TKind>(SyntaxNode<TKind> node)
        where TKind : struct, Enum
    {
        PropertyInfo[] labels = node.GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);
        return OfAction<TKind>(node.RuleName, [.. labels.Select(label => (label.Name, label.GetValue(node)))]);
    }
}
