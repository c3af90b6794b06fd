using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Nesting;

/// <summary>
/// Counts the levels of an LL parser. That parser's stack holds only the symbols that are still to come, and not those
/// that have opened a level. So this guard keeps a running depth, and a parallel stack with one frame for each entry
/// of the parser's stack above the end of the input.
/// </summary>
internal sealed class LlDepthGuard(ProductionTable productions, IReadOnlyList<int> levelMarks, int maxDepth)
    : DepthGuard
{
    /// <summary>The first frame is that of the start symbol.</summary>
    private readonly Stack<Frame> _frames = new([new Frame(LevelMark.None, OuterDepth: 0)]);
    private int _depth;

    public override bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack)
    {
        OpenPendingLevels();
        bool isExceeded = _depth > maxDepth;
        switch (kind)
        {
            case ParserStepKind.Match or ParserStepKind.Insert:
                ReadTerminal(_frames.Pop());
                break;
            case ParserStepKind.Complete:
                // The end of an alternative closes all the levels that were opened in it.
                _depth = _frames.Pop().OuterDepth;
                break;
            case ParserStepKind.Predict:
                Expand(_frames.Pop(), argument);
                break;
        }

        return isExceeded;
    }

    /// <summary>Opens the level of each marked nonterminal whose body has just been read.</summary>
    private void OpenPendingLevels()
    {
        while (_frames.TryPeek(out Frame top) && top.IsPendingLevel)
        {
            _frames.Pop();
            _depth++;
        }
    }

    private void ReadTerminal(Frame terminal)
    {
        if (terminal.Mark.HasFlag(LevelMark.Opens))
        {
            _depth++;
        }
    }

    /// <summary>Pushes the frames that match what <see cref="LlDriver.Expand"/> pushes.</summary>
    private void Expand(Frame nonterminal, int production)
    {
        bool opensLevel = nonterminal.Mark.HasFlag(LevelMark.Opens);
        bool followsListItem = nonterminal.Mark.HasFlag(LevelMark.AfterItem);
        if (followsListItem)
        {
            _depth = nonterminal.OuterDepth + (opensLevel ? 1 : 0);
        }
        else if (opensLevel)
        {
            _frames.Push(nonterminal with { IsPendingLevel = true });
        }

        // All items of a list count from the depth at the list's start, so a long list is no deeper than a short one.
        bool continuesList = followsListItem || nonterminal.Mark.HasFlag(LevelMark.NextItem);
        int outerDepth = continuesList ? nonterminal.OuterDepth : _depth;
        if (productions.MakesNode(production))
        {
            // This is the frame of the end marker.
            _frames.Push(new Frame(LevelMark.None, outerDepth));
        }

        int bodyStart = productions.Starts[production];
        for (int index = productions.LengthOf(production) - 1; index >= 0; index--)
        {
            _frames.Push(new Frame((LevelMark)levelMarks[bodyStart + index], outerDepth));
        }
    }

    /// <param name="Mark">The level mark of the symbol on the parser's stack.</param>
    /// <param name="OuterDepth">The depth at the start of the symbol's production, or of its list.</param>
    /// <param name="IsPendingLevel">
    /// Whether this is an extra frame under the body of a marked nonterminal. A level opens when it reaches the top.
    /// </param>
    private readonly record struct Frame(LevelMark Mark, int OuterDepth, bool IsPendingLevel = false);
}
