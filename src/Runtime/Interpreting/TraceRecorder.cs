using System.Globalization;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Interpreting;

/// <summary>Keeps an interpreter's steps, and words them as textbooks do.</summary>
internal sealed class TraceRecorder
{
    /// <summary>Showing all of a long stack and input in every row would take quadratic space.</summary>
    private const int MostShown = 24;

    private readonly ParseTable _table;
    private readonly SourceText _source;
    private readonly List<Lexeme> _tokens = [];
    private readonly Func<int, string> _nameOf;
    private readonly List<TraceStep> _steps = [];

    /// <summary>The symbol by which each LR state that has been met is entered.</summary>
    private readonly Dictionary<int, int> _symbolOfState = [];
    private int _position;
    private int _lastSymbol;

    public TraceRecorder(
        Interpreter interpreter,
        ParseTable table,
        SourceText source,
        Func<int, Lexeme> tokens,
        Func<int, string> nameOf
    )
    {
        (_table, _source, _nameOf) = (table, source, nameOf);
        do
        {
            Lexeme token = tokens(_tokens.Count);
            _tokens.Add(token.IsSound ? token : token with { Terminal = -1 });
        } while (_tokens[^1].Terminal > 0);

        interpreter.OnStep += Record;
    }

    public ParseTrace Finish(SyntaxError? error) => new(_steps, error);

    public TextSpan SpanAt(int position) => _tokens[position].Span;

    public int TerminalAt(int position) => _tokens[position].Terminal;

    public string ShowStack(ParseStack? stack)
    {
        List<string> shown = [];
        for (; stack is not null && shown.Count < MostShown; stack = stack.Below)
        {
            if (_table is LrTable)
            {
                shown.Add(
                    stack.Below is null ? Number(stack.Top) : $"{Name(_symbolOfState[stack.Top])} {Number(stack.Top)}"
                );
            }
            else if (stack.Top >= 0)
            {
                shown.Add(Name(stack.Top));
            }
        }

        shown.Reverse();
        return (stack is null ? "" : "… ") + string.Join(' ', shown);
    }

    public string ShowInput(int position) =>
        string.Join(' ', _tokens.Skip(position).Take(MostShown).Select(Show))
        + (_tokens.Count - position > MostShown || _tokens[^1].Terminal < 0 ? " …" : "");

    public string ShowAction(TraceStep step)
    {
        string action = step.Action.ToString().ToLowerInvariant();
        if (step.Rule is { } rule)
        {
            IEnumerable<string> body = _table
                .Productions.BodyOf(step.Argument)
                .ToArray()
                .Select(Name)
                .DefaultIfEmpty("ε");
            return $"{action} {Number(rule)}: {Name(_table.Productions.Heads[step.Argument])} "
                + $"-> {string.Join(' ', body)}";
        }

        return step.Action switch
        {
            TraceAction.Shift => $"{action} {Number(step.Argument)}",
            TraceAction.Match => $"{action} {Name(step.Argument)}",
            _ => action,
        };
    }

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    private string Name(int symbol) => symbol == 0 ? "$" : _nameOf(symbol);

    private string Show(Lexeme token) =>
        token.Terminal >= 0 ? Name(token.Terminal) : Wording.Excerpt(_source.GetText(token.Span));

    private void Record(ParserStepKind kind, int argument, ParseStack stack)
    {
        if (kind == ParserStepKind.Complete)
        {
            return;
        }

        _symbolOfState[stack.Top] = _lastSymbol;
        _lastSymbol = kind == ParserStepKind.Reduce ? _table.Productions.Heads[argument] : _tokens[_position].Terminal;
        TraceAction action = kind switch
        {
            ParserStepKind.Shift => TraceAction.Shift,
            ParserStepKind.Reduce => TraceAction.Reduce,
            ParserStepKind.Predict => TraceAction.Predict,
            ParserStepKind.Match => TraceAction.Match,
            ParserStepKind.Accept => TraceAction.Accept,
            _ => TraceAction.Error,
        };
        _steps.Add(new TraceStep(this, action, argument, stack, _position));
        _position += kind is ParserStepKind.Shift or ParserStepKind.Match ? 1 : 0;
    }
}
