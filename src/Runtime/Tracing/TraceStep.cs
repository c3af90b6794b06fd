using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;
using Parsergen.Runtime.Tracing;

namespace Parsergen.Runtime;

/// <summary>One step of a parse, with the stack and the input before it. Its texts are made on demand.</summary>
public sealed class TraceStep
{
    private readonly TraceRecorder _recorder;

    internal TraceStep(TraceRecorder recorder, TraceAction action, int argument, ParseStack stack, int position)
    {
        _recorder = recorder;
        Action = action;
        Argument = argument;
        Before = stack;
        Position = position;
    }

    /// <summary>What the parser does.</summary>
    public TraceAction Action { get; }

    /// <summary>
    /// The production reduced or predicted, numbered from 1 as <c>parsergen tables</c> does; otherwise null.
    /// </summary>
    public int? Rule => Action is TraceAction.Reduce or TraceAction.Predict ? Argument + 1 : null;

    /// <summary>Where the lookahead token lies in the input.</summary>
    public TextSpan Lookahead => _recorder.SpanAt(Position);

    /// <summary>The stack, with its top on the right. If the stack is high, only its top part is shown.</summary>
    public string Stack => _recorder.FormatStack(Before);

    /// <summary>The tokens that are left, ending in <c>$</c>. If there are many, only the first are shown.</summary>
    public string Input => _recorder.FormatInput(Position);

    /// <summary>A state, a terminal or a production, as <see cref="ParserStepKind"/> says.</summary>
    internal int Argument { get; }

    /// <summary>The stack before the step.</summary>
    internal ParseStack Before { get; }

    /// <summary>The terminal of the lookahead, or <see cref="SymbolCode.NoToken"/>.</summary>
    internal int Terminal => _recorder.TerminalAt(Position);

    /// <summary>The index of the lookahead among the tokens.</summary>
    internal int Position { get; }

    /// <summary>The action in words, such as <c>reduce 2: Sum -> Term</c>.</summary>
    public override string ToString() => _recorder.FormatAction(this);
}
