using System.Globalization;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Tracing;

/// <summary>Keeps the steps of an interpreter, and formats them as textbooks do.</summary>
/// <param name="driver">The parser.</param>
/// <param name="source">The input.</param>
/// <param name="tokenSource">The source from which the interpreter reads.</param>
/// <param name="nameOf">Gives the name of a symbol in the trace.</param>
internal sealed class TraceRecorder(Driver driver, SourceText source, TokenSource tokenSource, Func<int, string> nameOf)
{
    /// <summary>
    /// A row shows at most this many symbols of the stack and of the input, to avoid quadratic space.
    /// </summary>
    private const int MaxSymbolsPerRow = 24;

    private readonly List<TraceStep> _steps = [];

    /// <summary>The symbol by which each LR state that has been seen is entered.</summary>
    private readonly Dictionary<int, int> _symbolOfState = [];

    /// <summary>
    /// The tokens up to the end of the input or the first bad text. <see cref="Finish"/> fills the list.
    /// </summary>
    private List<Lexeme> _tokens = [];

    /// <summary>The index of the interpreter's lookahead.</summary>
    private int _position;

    /// <summary>LR: the symbol that the last step has pushed.</summary>
    private int _lastSymbol;

    /// <summary>The <see cref="StepHandler"/> to give to the interpreter.</summary>
    public void Record(ParserStepKind kind, int argument, ParseStack stack)
    {
        // The textbook's LL parser has no such step.
        if (kind == ParserStepKind.Complete)
        {
            return;
        }

        _symbolOfState[stack.Top] = _lastSymbol;
        _lastSymbol =
            kind == ParserStepKind.Reduce
                ? driver.Productions.Heads[argument]
                : tokenSource.TokenAt(_position, ParserContext.None).StrictTerminal;
        _steps.Add(new TraceStep(this, ActionOf(kind), argument, stack, _position));
        if (kind is ParserStepKind.Shift or ParserStepKind.Match)
        {
            _position++;
        }
    }

    /// <summary>Makes the trace, once the interpreter has stopped.</summary>
    public ParseTrace Finish(SyntaxError? error)
    {
        // Each row shows the rest of the input. It is read last, so the parser is the first to ask for its tokens.
        _tokens = tokenSource.ReadUntilError();
        return new ParseTrace(_steps, error);
    }

    public TextSpan SpanAt(int position) => _tokens[position].Span;

    public int TerminalAt(int position) => _tokens[position].StrictTerminal;

    public string FormatStack(ParseStack top)
    {
        List<string> entries = [];
        ParseStack? stack = top;
        while (stack is not null && entries.Count < MaxSymbolsPerRow)
        {
            string? entry = driver switch
            {
                LrDriver => FormatState(stack),
                LlDriver => LlDriver.IsEndMarker(stack.Top) ? null : FormatSymbol(stack.Top),
                _ => throw driver.NotSupportedBy(nameof(TraceRecorder)),
            };
            if (entry is not null)
            {
                entries.Add(entry);
            }

            stack = stack.Below;
        }

        entries.Reverse();
        return (stack is null ? "" : "… ") + string.Join(' ', entries);
    }

    public string FormatInput(int position)
    {
        string tokens = string.Join(' ', _tokens.Skip(position).Take(MaxSymbolsPerRow).Select(FormatToken));
        bool isCutShort = _tokens.Count - position > MaxSymbolsPerRow || !_tokens[^1].IsValid;
        return isCutShort ? tokens + " …" : tokens;
    }

    public string FormatAction(TraceStep step)
    {
        string action = step.Action.ToString().ToLowerInvariant();
        if (step.Rule is { } rule)
        {
            return $"{action} {FormatNumber(rule)}: {FormatProduction(step.Argument)}";
        }

        return step.Action switch
        {
            TraceAction.Shift => $"{action} {FormatNumber(step.Argument)}",
            TraceAction.Match => $"{action} {FormatSymbol(step.Argument)}",
            _ => action,
        };
    }

    private static TraceAction ActionOf(ParserStepKind kind) =>
        kind switch
        {
            ParserStepKind.Shift => TraceAction.Shift,
            ParserStepKind.Reduce => TraceAction.Reduce,
            ParserStepKind.Predict => TraceAction.Predict,
            ParserStepKind.Match => TraceAction.Match,
            ParserStepKind.Accept => TraceAction.Accept,
            _ => TraceAction.Error,
        };

    private static string FormatNumber(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The LR state on top of a stack, after its symbol. The start state has no symbol.</summary>
    private string FormatState(ParseStack stack)
    {
        string state = FormatNumber(stack.Top);
        return stack.Below is null ? state : $"{FormatSymbol(_symbolOfState[stack.Top])} {state}";
    }

    private string FormatProduction(int production)
    {
        int[] body = driver.Productions.BodyOf(production).ToArray();
        string bodyText = body.Length == 0 ? "ε" : string.Join(' ', body.Select(FormatSymbol));
        return $"{FormatSymbol(driver.Productions.Heads[production])} -> {bodyText}";
    }

    private string FormatSymbol(int symbol) => symbol == SymbolCode.EndOfInput ? "$" : nameOf(symbol);

    private string FormatToken(Lexeme token) =>
        token.IsValid ? FormatSymbol(token.Terminal) : Wording.Excerpt(source.GetText(token.Span));
}
