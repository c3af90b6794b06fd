using System.Collections;
using System.Text;
using Parsergen.Generators.CSharp;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

/// <summary>The cursor, and the storage that it and the node objects read.</summary>
public class CursorTests
{
    [Fact]
    public void A_cursor_stops_twice_at_a_node_and_once_at_a_token()
    {
        List<string> steps = [];
        SyntaxCursor<JsonTokenKind> cursor = new JsonParser().Parse("""[1, {"a": 2}]""").Value.GetCursor();

        while (cursor.MoveNext())
        {
            if (cursor.Is<JsonSyntax.Object>())
            {
                cursor.SkipChildren();
            }

            steps.Add(cursor.Step == CursorStep.Token ? cursor.Token.Text : $"{cursor.Step}:{cursor.RuleName}");
        }

        string.Join(' ', steps).ShouldBe("Enter:Value [ Enter:Value 1 Leave:Value , Leave:Value ] Leave:Value");
        (cursor.Step, cursor.MoveNext()).ShouldBe((CursorStep.None, false));
    }

    [Fact]
    public void A_cursor_tells_the_class_of_a_node_and_its_base_classes()
    {
        SyntaxCursor<JsonTokenKind> cursor = new JsonParser().Parse("1").Value.GetCursor();
        cursor.Is<JsonSyntaxNode>().ShouldBeFalse();

        cursor.MoveNext();

        (cursor.Is<JsonSyntax.Number>(), cursor.Is<JsonSyntax.Value>(), cursor.Is<JsonSyntaxNode>()).ShouldBe(
            (true, true, true)
        );
        (cursor.Is<JsonSyntax.Array>(), cursor.Is<JsonSyntax.Member>()).ShouldBe((false, false));
        Should.Throw<InvalidOperationException>(() => cursor.Token).Message.ShouldContain("not at a token");
        default(SyntaxCursor<JsonTokenKind>).MoveNext().ShouldBeFalse();
    }

    [Fact]
    public void A_walk_of_any_depth_allocates_nothing()
    {
        const int Depth = 200_000;
        JsonSyntax.Value root = new JsonParser().Parse(new string('[', Depth) + new string(']', Depth)).Value;
        CountArraysAndText(root);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = CountArraysAndText(root);

        (count, GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe((3 * Depth, 0L));
    }

    // A chunk of a tree has 4,096 entries. A list of n numbers has 3n + 2.
    [Theory]
    [InlineData(1364)]
    [InlineData(1365)]
    [InlineData(2730)]
    [InlineData(4096)]
    [InlineData(10_000)]
    public void A_tree_of_several_chunks_reads_the_same_in_every_way_and_outlives_the_next(int count)
    {
        var parser = new JsonParser();
        string text = $"[{string.Join(',', Enumerable.Range(0, count))}]";

        var array = (JsonSyntax.Array)parser.Parse(text).Value;
        var repaired = (JsonSyntax.Array)parser.Parse(text[..^1]).Value;
        parser.Parse(text.Replace('1', '7')).Success.ShouldBeTrue();

        TreeChecks.WaysOfReadingAgree(array);
        TreeChecks.WaysOfReadingAgree(repaired);
        array.Items.Select(item => ((JsonSyntax.Number)item).Token.Parse<int>()).ShouldBe(Enumerable.Range(0, count));
        repaired.Items.Zip(array.Items).ShouldAllBe(pair => pair.First.IsEquivalentTo(pair.Second));
    }

    [Fact]
    public void A_long_list_is_not_one_large_array_but_reads_like_one()
    {
        var array = (JsonSyntax.Array)
            new JsonParser().Parse($"[{string.Join(',', Enumerable.Range(0, 20_000))}]").Value;

        IReadOnlyList<JsonSyntax.Value> items = array.Items;

        (items is JsonSyntax.Value[]).ShouldBeFalse();
        (items.Count, items[^1].Text, items.ElementAt(4096).Text, items.ToArray()[8192].Text).ShouldBe(
            (20_000, "19999", "4096", "8192")
        );
        (items.Contains(items[5000]), items.Contains(array), array.Children[39_999].Node).ShouldBe(
            (true, false, items[^1])
        );
    }

    [Fact]
    public void A_long_list_of_tokens_and_nodes_is_kept_in_chunks_too()
    {
        const string Grammar = "%grammar Test\nS -> items:('a' | B)* ;\nB -> 'b' ;";
        const string Items =
            """new TestParser().Parse(string.Concat(System.Linq.Enumerable.Repeat("ab", 1500))).Value.Items""";

        var items = (IEnumerable)CSharpCompiler.Evaluate(Grammar, Items)!;

        (items is Array).ShouldBeFalse();
        string.Concat(items.Cast<object>()).ShouldBe(string.Concat(Enumerable.Repeat("ab", 1500)));
    }

    [Fact]
    public void A_cursor_enters_and_leaves_each_empty_node_and_may_skip_any_node()
    {
        const string Grammar = "%grammar Test\nS -> Both 'a' Empty Both ;\nBoth -> Empty Empty ;\nEmpty -> ;";
        const string Probe = """
            public static class Probe
            {
                public static string Run(string skipped)
                {
                    var cursor = new TestParser().Parse("a").Value.GetCursor();
                    string steps = "";
                    while (cursor.MoveNext())
                    {
                        bool enters = cursor.Step == Parsergen.Runtime.CursorStep.Enter;
                        bool leaves = cursor.Step == Parsergen.Runtime.CursorStep.Leave;
                        steps += enters ? cursor.RuleName[..1] : leaves ? ")" : cursor.Token.Text;
                        if (enters && cursor.RuleName == skipped)
                        {
                            cursor.SkipChildren();
                        }
                    }

                    return cursor.MoveNext() ? "went on" : steps;
                }
            }
            """;

        Func<string, string> walk = CSharpCompiler.Functions<Func<string, string>>(
            [(Load.Model(Grammar), Layout.Auto)],
            Probe
        )[0];

        walk("").ShouldBe("SBE)E))aE)BE)E)))");
        walk("Empty").ShouldBe("SBEE)aEBEE))");
        walk("Both").ShouldBe("SBaE)B)");
        walk("S").ShouldBe("S");
    }

    [Fact]
    public void Threads_that_read_one_tree_get_the_same_nodes()
    {
        string text =
            $"[{string.Join(',', Enumerable.Repeat("""{"a": [1, [2]], "b": [3,4,5,6,7,8,9,1,2,3,4,5]}""", 300))}]";
        for (int round = 0; round < 20; round++)
        {
            JsonSyntax.Value root = new JsonParser().Parse(text).Value;
            var seen = new List<SyntaxNode<JsonTokenKind>>[2];

            Parallel.Invoke(() => seen[0] = [.. root.Descendants()], () => seen[1] = [.. ByChildren(root)]);

            seen[0].SequenceEqual(seen[1]).ShouldBeTrue();
        }

        static IEnumerable<SyntaxNode<JsonTokenKind>> ByChildren(SyntaxNode<JsonTokenKind> node) =>
            node.Children.SelectMany(child => child.Node is { } inner ? ByChildren(inner).Prepend(inner) : []);
    }

    [Fact]
    public void A_visitor_passes_its_argument_down_a_tree_of_any_depth()
    {
        const int Depth = 100_000;
        JsonSyntax.Value root = new JsonParser()
            .Parse($$"""{{new string('[', Depth)}}{"a":1}{{new string(']', Depth)}}""")
            .Value;

        new DepthOfNumber().Visit(root, 0).ShouldBe(Depth);
    }

    [Fact]
    public void A_debugger_shows_what_and_where_a_thing_is()
    {
        ParseResult<JsonSyntax.Value> result = new JsonParser().Parse(Encoding.UTF8.GetBytes("\n [1 2]"));
        IReadOnlyList<SyntaxElement<JsonTokenKind>> children = result.Value.Children;

        result.DebuggerText.ShouldStartWith("1 error (2,5): expected ','");
        result.Value.DebuggerText.ShouldBe("Value (2,2) '[1 2]'");
        children
            .Take(3)
            .Select(child => child.DebuggerText)
            .ShouldBe(["LeftBracket (2,2) '['", "Value (2,3) '1'", "Comma (2,4) missing"]);
    }

    private static int CountArraysAndText(JsonSyntax.Value root)
    {
        int count = 0;
        SyntaxCursor<JsonTokenKind> cursor = root.GetCursor();
        while (cursor.MoveNext())
        {
            count += cursor.Step == CursorStep.Enter && cursor.Is<JsonSyntax.Array>() ? 1 : 0;
            count += cursor.Step == CursorStep.Token ? cursor.Token.Chars.Length : 0;
        }

        return count;
    }

    private sealed class DepthOfNumber : JsonSyntaxVisitor<int, int>
    {
        public override int VisitArray(JsonSyntax.Array node, int argument) => DefaultVisit(node, argument + 1);

        public override int VisitNumber(JsonSyntax.Number node, int argument) => argument;
    }
}
