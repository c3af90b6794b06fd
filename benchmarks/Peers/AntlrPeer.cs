using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Antlr4.Runtime.Tree;

namespace Parsergen.Benchmarks.Peers;

/// <summary>ANTLR at its fastest: SLL prediction, no recovery, and a tree only where one is wanted.</summary>
internal static class AntlrPeer
{
    public static ParserRuleContext? Json(string text, bool tree) =>
        Run(
            new Antlr.JsonLexer(new AntlrInputStream(text)),
            tokens => new Antlr.JsonParser(tokens),
            parser => parser.document(),
            tree
        );

    public static ParserRuleContext? Lua(string text, bool tree) =>
        Run(
            new Antlr.LuaLexer(new AntlrInputStream(text)),
            tokens => new Antlr.LuaParser(tokens),
            parser => parser.chunk(),
            tree
        );

    public static double Arithmetic(string text) =>
        Run(
            new Antlr.ArithmeticLexer(new AntlrInputStream(text)),
            tokens => new Antlr.ArithmeticParser(tokens),
            parser => parser.whole(),
            tree: false
        )?.v
        ?? double.NaN;

    public static int Count<TNode>(IParseTree tree) =>
        (tree is TNode ? 1 : 0) + Enumerable.Range(0, tree.ChildCount).Sum(child => Count<TNode>(tree.GetChild(child)));

    /// <summary>Visits every node with ANTLR's visitor, and counts those of one class.</summary>
    public static long Visit<TNode>(IParseTree tree)
    {
        var counter = new NodeCounter<TNode>();
        counter.Visit(tree);
        return counter.Count;
    }

    private static TRoot? Run<TParser, TRoot>(
        Lexer lexer,
        Func<ITokenStream, TParser> make,
        Func<TParser, TRoot> start,
        bool tree
    )
        where TParser : Parser
        where TRoot : class
    {
        TParser parser = make(new CommonTokenStream(lexer));
        parser.RemoveErrorListeners();
        parser.BuildParseTree = tree;
        parser.ErrorHandler = new BailErrorStrategy();
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        try
        {
            return start(parser);
        }
        catch (ParseCanceledException)
        {
            return null;
        }
    }

    private sealed class NodeCounter<TNode> : AbstractParseTreeVisitor<bool>
    {
        public long Count { get; private set; }

        public override bool VisitChildren(IRuleNode node)
        {
            Count += node is TNode ? 1 : 0;
            return base.VisitChildren(node);
        }
    }
}
