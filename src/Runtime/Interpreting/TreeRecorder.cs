using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Interpreting;

/// <summary>Builds a tree from an interpreter's steps.</summary>
internal sealed class TreeRecorder(ParseTable table)
{
    /// <summary>LR: where each symbol on the stack begins. LL: where each open alternative begins.</summary>
    private readonly Stack<int> _marks = [];

    private TreeSink _sink = new(new ParserWorkspace());

    private readonly RepairMarks _damage = new();
    private int _end;
    private int _skipsPlaced;

    /// <summary>LL: the next token is a soft keyword that has been predicted as a name.</summary>
    private bool _predictsName;

    /// <summary>
    /// The token that the next shift or match consumes; null if that is one of the terminal <see cref="Inserted"/>.
    /// </summary>
    public Lexeme? Lookahead { get; set; }

    public int Inserted { get; set; }

    /// <summary>The tree; after an error with no repair, the constituents found so far, side by side.</summary>
    public FlatTree ToTree(SourceText source)
    {
        PlaceSkipped();
        FlatTree tree = _sink.ToTree(source, table.Symbols);
        tree.Damage = _damage;
        return tree;
    }

    public void Skip(Lexeme token) => _damage.Skipped.Add((0, token));

    public void Record(ParserStepKind kind, int argument, ParseStack _)
    {
        switch (kind)
        {
            case ParserStepKind.Shift or ParserStepKind.Match:
                AddToken(Lookahead, Inserted);
                break;
            case ParserStepKind.Insert:
                AddToken(null, argument);
                break;
            case ParserStepKind.Predict when table.Productions.Alternatives[argument] >= 0:
                _marks.Push(_sink.Mark);
                break;
            case ParserStepKind.Predict:
                _predictsName = table.Productions.Alternatives[argument] == SoftKeywords.ReadAsName;
                break;
            case ParserStepKind.Complete:
                _sink.Reduce(table.Productions.Alternatives[argument], _marks.Pop());
                break;
            case ParserStepKind.Reduce:
                Reduce(argument);
                break;
        }
    }

    private void AddToken(Lexeme? read, int missing)
    {
        if (table is LrTable)
        {
            _marks.Push(_sink.Mark);
        }

        if (read is null)
        {
            _damage.Missing.Add(_sink.Mark);
        }
        else
        {
            PlaceSkipped();
        }

        Lexeme token = read ?? new Lexeme(missing, new TextSpan(_end, 0));
        _sink.Token(token.Terminal, token.Span.Start, _end = token.Span.End);
        if (_predictsName)
        {
            _sink.Reduce(SoftKeywords.ReadAsName, _sink.Mark - 1);
            _predictsName = false;
        }
    }

    private void PlaceSkipped()
    {
        for (; _skipsPlaced < _damage.Skipped.Count; _skipsPlaced++)
        {
            _damage.Skipped[_skipsPlaced] = (_sink.Mark, _damage.Skipped[_skipsPlaced].Token);
        }
    }

    private void Reduce(int production)
    {
        int mark = _sink.Mark;
        for (int left = table.Productions.LengthOf(production); left > 0; left--)
        {
            mark = _marks.Pop();
        }

        _marks.Push(mark);
        int alternative = table.Productions.Alternatives[production];
        if (alternative != ProductionTable.NoAlternative)
        {
            _sink.Reduce(alternative, mark);
        }
    }
}
