using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Builds a flat tree from a driver's steps. The tree is the one that a generated parser would build.
/// </summary>
internal sealed class TreeBuilder(Driver driver)
{
    private readonly ProductionTable _productions = driver.Productions;
    private readonly bool _isBottomUp = driver switch
    {
        LrDriver => true,
        LlDriver => false,
        _ => throw driver.NotSupportedBy(nameof(TreeBuilder)),
    };
    private readonly List<SyntaxEntry> _entries = [];
    private readonly RepairMarks _repairMarks = new();

    /// <summary>
    /// LR: the index of the first entry of each symbol on the parser's stack. LL: the index of the first entry of each
    /// node that has been predicted and is not yet complete.
    /// </summary>
    private readonly Stack<int> _firstEntries = [];

    /// <summary>How many of the skipped tokens have their <see cref="SkippedToken.NextEntry"/> set.</summary>
    private int _attachedSkipCount;

    /// <summary>The offset past the last token.</summary>
    private int _lastTokenEnd;

    /// <summary>LL: the next token is a soft keyword that has been predicted as a name.</summary>
    private bool _isNextTokenName;

    /// <summary>
    /// The token of the input that the next shift or match consumes. If it is null, that step consumes a missing token
    /// of the terminal <see cref="MissingTerminal"/>.
    /// </summary>
    public Lexeme? Lookahead { get; set; }

    public int MissingTerminal { get; set; }

    /// <summary>The tree. After an error with no repair, it holds the subtrees found so far, side by side.</summary>
    public FlatTree ToTree(SourceText source)
    {
        AttachPendingSkips();
        SyntaxEntry[] entries = [.. _entries];
        return new FlatTree(source, driver.Symbols, entries) { Root = entries.Length - 1, RepairMarks = _repairMarks };
    }

    /// <summary>Notes a token that repair has deleted.</summary>
    public void NoteDeleted(Lexeme token) => _repairMarks.Skipped.Add(new SkippedToken(token.Terminal, token.Span));

    /// <summary>The <see cref="StepHandler"/> to give to the driver.</summary>
    public void Record(ParserStepKind kind, int argument, ParseStack _)
    {
        switch (kind)
        {
            case ParserStepKind.Shift or ParserStepKind.Match:
                AddLookahead();
                break;
            case ParserStepKind.Insert:
                AddMissingToken(argument);
                break;
            case ParserStepKind.Predict:
                Predict(argument);
                break;
            case ParserStepKind.Complete:
                AddNode(argument, _firstEntries.Pop());
                break;
            case ParserStepKind.Reduce:
                Reduce(argument);
                break;
        }
    }

    private void AddLookahead()
    {
        if (Lookahead is { } token)
        {
            AttachPendingSkips();
            AddToken(token.Terminal, token.Span);
        }
        else
        {
            AddMissingToken(MissingTerminal);
        }
    }

    private void AddMissingToken(int terminal)
    {
        _repairMarks.Missing.Add(_entries.Count);
        AddToken(terminal, new TextSpan(_lastTokenEnd, 0));
    }

    private void AddToken(int terminal, TextSpan span)
    {
        if (_isBottomUp)
        {
            _firstEntries.Push(_entries.Count);
        }

        _entries.Add(new SyntaxEntry(terminal, span.Start, span.End));
        _lastTokenEnd = span.End;
        if (_isNextTokenName)
        {
            MarkLastTokenAsName();
            _isNextTokenName = false;
        }
    }

    /// <summary>Records that the tokens deleted since the last call come just before the next entry.</summary>
    private void AttachPendingSkips()
    {
        List<SkippedToken> skipped = _repairMarks.Skipped;
        while (_attachedSkipCount < skipped.Count)
        {
            skipped[_attachedSkipCount] = skipped[_attachedSkipCount] with { NextEntry = _entries.Count };
            _attachedSkipCount++;
        }
    }

    private void Predict(int production)
    {
        if (_productions.MakesNode(production))
        {
            _firstEntries.Push(_entries.Count);
        }
        else
        {
            _isNextTokenName = _productions.ReadsKeywordAsName(production);
        }
    }

    private void Reduce(int production)
    {
        int firstEntry = _entries.Count;
        int length = _productions.LengthOf(production);
        for (int popped = 0; popped < length; popped++)
        {
            firstEntry = _firstEntries.Pop();
        }

        _firstEntries.Push(firstEntry);
        if (_productions.MakesNode(production))
        {
            AddNode(production, firstEntry);
        }
        else if (_productions.ReadsKeywordAsName(production))
        {
            MarkLastTokenAsName();
        }
    }

    private void AddNode(int production, int firstEntry) =>
        _entries.Add(SyntaxEntry.ForNode(_productions.Alternatives[production], firstEntry, _lastTokenEnd));

    private void MarkLastTokenAsName()
    {
        SyntaxEntry token = _entries[^1];
        _entries[^1] = token with { Kind = token.Kind | SoftKeywordCode.NameFlag };
    }
}
