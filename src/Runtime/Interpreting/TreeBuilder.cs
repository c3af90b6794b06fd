using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Builds a flat tree from a driver's steps. The tree is the one that a generated parser would build.
/// </summary>
/// <param name="driver">The parser.</param>
/// <param name="buffer">The buffer of an earlier run, to use again. If it is null, a new one is made.</param>
internal sealed class TreeBuilder(Driver driver, EntryBuffer? buffer = null)
{
    private readonly ProductionTable _productions = driver.Productions;
    private readonly bool _isBottomUp = driver switch
    {
        LrDriver => true,
        LlDriver => false,
        _ => throw driver.NotSupportedBy(nameof(TreeBuilder)),
    };
    private readonly RepairMarks _repairMarks = new();

    /// <summary>
    /// LR: the index of the first entry of each symbol on the parser's stack. LL: the index of the first entry of each
    /// node that has been predicted and is not yet complete.
    /// </summary>
    private readonly Stack<int> _firstEntries = [];

    /// <summary>How many of the skipped tokens have their <see cref="SkippedToken.NextEntry"/> set.</summary>
    private int _attachedSkipCount;

    private TreeWriter _writer = new(buffer ?? new EntryBuffer());

    /// <summary>LL: the next token is a soft keyword that has been predicted as a name.</summary>
    private bool _isNextTokenName;

    /// <summary>
    /// The token of the input that the next shift or match consumes. If it is null, that step consumes a missing token
    /// of the terminal <see cref="MissingTerminal"/>.
    /// </summary>
    public Lexeme? Lookahead { get; set; }

    public int MissingTerminal { get; set; }

    /// <summary>The tree. After an error with no repair, it holds the subtrees found so far, side by side.</summary>
    /// <remarks>It can be asked for only once.</remarks>
    public FlatTree ToTree(SourceText source)
    {
        AttachPendingSkips();
        return new FlatTree(source, driver.Symbols, _writer.Finish(), _writer.Count)
        {
            Root = _writer.Count - 1,
            RepairMarks = _repairMarks,
        };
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
        _repairMarks.Missing.Add(_writer.Count);
        AddToken(terminal, new TextSpan(_writer.LastTokenEnd, 0));
    }

    private void AddToken(int terminal, TextSpan span)
    {
        if (_isBottomUp)
        {
            _firstEntries.Push(_writer.Count);
        }

        _writer.AddToken(terminal, span.Start, span.End);
        if (_isNextTokenName)
        {
            _writer.MarkLastTokenAsName();
            _isNextTokenName = false;
        }
    }

    /// <summary>Records that the tokens deleted since the last call come just before the next entry.</summary>
    private void AttachPendingSkips()
    {
        List<SkippedToken> skipped = _repairMarks.Skipped;
        while (_attachedSkipCount < skipped.Count)
        {
            skipped[_attachedSkipCount] = skipped[_attachedSkipCount] with { NextEntry = _writer.Count };
            _attachedSkipCount++;
        }
    }

    private void Predict(int production)
    {
        if (_productions.MakesNode(production))
        {
            _firstEntries.Push(_writer.Count);
        }
        else
        {
            _isNextTokenName = _productions.ReadsKeywordAsName(production);
        }
    }

    private void Reduce(int production)
    {
        int firstEntry = _writer.Count;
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
            _writer.MarkLastTokenAsName();
        }
    }

    private void AddNode(int production, int firstEntry) =>
        _writer.AddNode(_productions.Alternatives[production], firstEntry);
}
