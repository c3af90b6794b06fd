using System.Text.Json;
using Parsergen.Benchmarks.Peers;
using Parsergen.Runtime;

namespace Parsergen.Benchmarks;

/// <summary>Parsing an input and then reading all of its tree, which is the job that a program pays for.</summary>
internal static class ReadingRaces
{
    public static Race Json(Input input)
    {
        var parser = new JsonParser();
        long expected = CountWithDocument(input.Bytes);
        Contender Counter(string name, Func<long> count) => Contender.Of(name, count, actual => actual == expected);
        return new Race(
            $"JSON, tree and every node read, {input.Name}",
            input.Bytes.Length,
            Counter("JsonDocument", () => CountWithDocument(input.Bytes)),
            Counter("Parsergen, labels", () => CountByLabels(parser.Parse(input.Bytes).Value)),
            Counter("Parsergen, cursor", () => CountByCursor(parser.Parse(input.Bytes).Value))
        );
    }

    /// <summary>Each contender visits every node, and counts the statements.</summary>
    public static Race Lua(Input input)
    {
        var parser = new LuaParser();
        long expected = AntlrPeer.Visit<Peers.Antlr.LuaParser.StatementContext>(AntlrPeer.Lua(input.Text, tree: true)!);
        LuaSyntax.Chunk Parse() => parser.Parse(input.Bytes).Value;
        Contender Counter(string name, Func<long> count) => Contender.Of(name, count, actual => actual == expected);
        return new Race(
            $"Lua, tree and every node visited, {input.Name}",
            input.Bytes.Length,
            Counter("ANTLR, visitor", () =>
                AntlrPeer.Visit<Peers.Antlr.LuaParser.StatementContext>(AntlrPeer.Lua(input.Text, tree: true)!)
            ),
            Counter("Parsergen, cursor", () => CountByCursor(Parse())),
            Counter("Parsergen, visitor", () => StatementCounter.Count(Parse())),
            Counter("Parsergen, Descendants", () => Parse().Descendants().Count(node => node is LuaSyntax.Statement)),
            Counter("Parsergen, Children", () => CountByChildren(Parse()))
        );
    }

    /// <summary>What it costs to read the places and the texts, against the parse alone.</summary>
    public static Race LuaMembers(Input input)
    {
        var parser = new LuaParser();
        LuaSyntax.Chunk Parse() => parser.Parse(input.Bytes).Value;
        int textLength = parser.Tokenize(input.Text).Where(token => !token.IsTrivia).Sum(token => token.Span.Length);
        return new Race(
            $"Lua, members, {input.Name}",
            input.Bytes.Length,
            Contender.Of("Parse alone", () => parser.Parse(input.Bytes), result => result.Success),
            Contender.Of(
                "Parent and Span of each node",
                () => Parse().Descendants().All(IsInsideParent),
                areInside => areInside
            ),
            Contender.Of(
                "Text of each token",
                () => Parse().DescendantTokens().Sum(token => token.Text.Length),
                length => length == textLength
            ),
            Contender.Of(
                "Tokenize",
                () => parser.Tokenize(input.Bytes).Sum(token => token.Span.Length),
                length => length == input.Bytes.Length
            ),
            Contender.Of(
                "Parse with an error at the end",
                () => parser.Parse(input.WithStrayBracket),
                result => result.Errors.Count == 1
            )
        );
    }

    private static bool IsInsideParent(SyntaxNode<LuaTokenKind> node) => node.Span.End <= node.Parent!.Span.End;

    // Each loop names its class, as a program's would. One generic loop would be shared code, in which each test of a
    // class needs a lookup at run time.
    private static long CountByCursor(JsonSyntax.Value root)
    {
        long count = 0;
        SyntaxCursor<JsonTokenKind> cursor = root.GetCursor();
        while (cursor.MoveNext())
        {
            if (cursor.Step == CursorStep.Enter && cursor.Is<JsonSyntax.Value>())
            {
                count++;
            }
        }

        return count;
    }

    private static long CountByCursor(LuaSyntax.Chunk root)
    {
        long count = 0;
        SyntaxCursor<LuaTokenKind> cursor = root.GetCursor();
        while (cursor.MoveNext())
        {
            if (cursor.Step == CursorStep.Enter && cursor.Is<LuaSyntax.Statement>())
            {
                count++;
            }
        }

        return count;
    }

    private static long CountByLabels(JsonSyntax.Value value)
    {
        long count = 1;
        if (value is JsonSyntax.Array array)
        {
            foreach (JsonSyntax.Value item in array.Items)
            {
                count += CountByLabels(item);
            }
        }
        else if (value is JsonSyntax.Object map)
        {
            foreach (JsonSyntax.Member member in map.Members)
            {
                count += CountByLabels(member.Value);
            }
        }

        return count;
    }

    private static long CountWithDocument(byte[] json)
    {
        using var document = JsonDocument.Parse(json);
        return CountElements(document.RootElement);
    }

    private static long CountElements(JsonElement value)
    {
        long count = 1;
        if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (JsonElement item in value.EnumerateArray())
            {
                count += CountElements(item);
            }
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty member in value.EnumerateObject())
            {
                count += CountElements(member.Value);
            }
        }

        return count;
    }

    private static long CountByChildren(SyntaxNode<LuaTokenKind> node)
    {
        long count = node is LuaSyntax.Statement ? 1 : 0;
        foreach (SyntaxElement<LuaTokenKind> child in node.Children)
        {
            count += child.Node is { } inner ? CountByChildren(inner) : 0;
        }

        return count;
    }

    private sealed class StatementCounter : LuaSyntaxVisitor
    {
        private long _count;

        public static long Count(LuaSyntax.Chunk root)
        {
            var counter = new StatementCounter();
            counter.Visit(root);
            return counter._count;
        }

        protected override void DefaultVisit(LuaSyntaxNode node)
        {
            _count += node is LuaSyntax.Statement ? 1 : 0;
            base.DefaultVisit(node);
        }
    }
}
