using Parsergen.Runtime;

namespace Parsergen.Tests.Support;

/// <summary>Checks the ways of reading a tree against each other. Generated probes call it, so it is public.</summary>
public static class TreeChecks
{
    /// <summary>Checks that the cursor meets what a recursion through <c>Children</c> meets.</summary>
    public static void WaysOfReadingAgree<TKind>(SyntaxNode<TKind> root)
        where TKind : struct, Enum
    {
        // The cursor goes first, so that it has to make the nodes that it is asked for.
        List<(CursorStep Step, object Item, TextSpan Span)> byCursor = [];
        SyntaxCursor<TKind> cursor = root.GetCursor();
        while (cursor.MoveNext())
        {
            byCursor.Add((cursor.Step, cursor.Step == CursorStep.Token ? cursor.Token : cursor.Node, cursor.Span));
        }

        List<(CursorStep Step, object Item, TextSpan Span)> byChildren = [];
        Walk(root, byChildren);
        byCursor.SequenceEqual(byChildren).ShouldBeTrue();
        ItemsAt(CursorStep.Enter).SequenceEqual(root.Descendants().Prepend(root)).ShouldBeTrue();
        ItemsAt(CursorStep.Token).SequenceEqual(root.DescendantTokens().Cast<object>()).ShouldBeTrue();

        IEnumerable<object> ItemsAt(CursorStep step) =>
            byCursor.Where(stop => stop.Step == step).Select(stop => stop.Item);
    }

    private static void Walk<TKind>(SyntaxNode<TKind> node, List<(CursorStep, object, TextSpan)> steps)
        where TKind : struct, Enum
    {
        steps.Add((CursorStep.Enter, node, node.Span));
        foreach (SyntaxElement<TKind> child in node.Children)
        {
            if (child.Node is null)
            {
                steps.Add((CursorStep.Token, child.Token!.Value, child.Span));
                continue;
            }

            child.Node.Parent.ShouldBeSameAs(node);
            Walk(child.Node, steps);
        }

        steps.Add((CursorStep.Leave, node, node.Span));
    }
}
