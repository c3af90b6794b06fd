using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Says what a repair does: <c>insert ','</c>, <c>replace ':' with ','</c>, <c>delete 'x' on line 3</c>.
/// </summary>
/// <param name="driver">The parser.</param>
/// <param name="source">The input.</param>
/// <param name="search">The search that found the repair.</param>
/// <param name="error">The configuration before the token that did not fit.</param>
internal sealed class RepairDescriber(Driver driver, SourceText source, RepairSearch search, Configuration error)
{
    // A description names at most so many inserted terminals and changes, in at most so many characters.
    private const int MaxNames = 6;
    private const int MaxNamesWidth = 40;
    private const int MaxChanges = 3;
    private const int MaxChangesWidth = 90;

    private readonly int _errorLine = source.GetPosition(error.Token.Span.Start).Line;

    /// <summary>The description of a repair; null if it neither deletes nor inserts a token.</summary>
    public RepairAdvice? Describe(Configuration repair)
    {
        List<Change> changes = ChangesOf(repair);
        if (changes is [])
        {
            return null;
        }

        RepairAdvice[] described = [.. changes.Take(MaxChanges).Select(Describe)];
        int count = Wording.CountThatFit(described.Select(change => change.Text), MaxChanges, MaxChangesWidth);
        List<string> texts = [.. described.Take(count).Select(change => change.Text)];
        if (count < changes.Count)
        {
            texts.Add($"make {Wording.Count(changes.Count - count, "more change")}");
        }

        return new RepairAdvice(Wording.List(texts, "and"), described[0].Location)
        {
            Edits = changes.ConvertAll(ToEdit),
        };
    }

    private static TerminalEdit ToEdit(Change change)
    {
        int start = change.Tokens[change.Start].Span.Start;
        if (change.Deletes)
        {
            return new TerminalEdit(TextSpan.Between(start, change.Tokens[change.End - 1].Span.End), change.Inserted);
        }

        int offset = change.Start == 0 ? start : change.Tokens[change.Start - 1].Span.End;
        return new TerminalEdit(new TextSpan(offset, 0), change.Inserted);
    }

    /// <summary>Joins adjacent edits into changes. A deletion and then an insertion become one replacement.</summary>
    private List<Change> ChangesOf(Configuration repair)
    {
        List<Change> changes = [];
        TokenStream tokens = error.Tokens;
        foreach (Edit edit in repair.Edits())
        {
            if (changes is [] || changes[^1].End != edit.Position)
            {
                changes.Add(new Change(tokens, edit.Position, edit.Position, []));
            }

            Change change = changes[^1];
            switch (edit.Kind)
            {
                case EditKind.Delete:
                    changes[^1] = change with { Tokens = edit.Tokens, End = edit.Position + edit.Argument };
                    break;
                case EditKind.Insert:
                    change.Inserted.Add(edit.Argument);
                    break;
                case EditKind.Unwind:
                    AddUnwoundTerminals(change.Inserted, edit.Argument);
                    break;
            }

            tokens = edit.Tokens;
        }

        changes.RemoveAll(change => !change.Deletes && change.Inserted is []);
        return changes;
    }

    /// <summary>Adds the terminals that unwinding inserts.</summary>
    private void AddUnwoundTerminals(List<int> inserted, int steps)
    {
        if (!search.Unwinder.IsUsable)
        {
            return;
        }

        ParseStack? stack = error.Stack;
        for (int step = 0; step < steps && stack is not null; step++)
        {
            stack = search.Unwinder.StepAndCollect(stack, inserted);
        }
    }

    private RepairAdvice Describe(Change change)
    {
        Lexeme first = change.Tokens[change.Start];
        string names = FormatNames(change.Inserted);
        if (!change.Deletes)
        {
            return DescribeInsertion(change, first, names);
        }

        var deleted = TextSpan.Between(first.Span.Start, change.Tokens[change.End - 1].Span.End);
        string text = FormatToken(first with { Span = deleted }) + FormatLocation(first);
        return change.Inserted is []
            ? Advice($"delete {text}", deleted, "delete this")
            : Advice($"replace {text} with {names}", deleted, $"replace this with {names}");
    }

    private RepairAdvice DescribeInsertion(Change change, Lexeme next, string names)
    {
        string label = $"insert {names} here";
        if (change.Start > 0 && BelongsOnPreviousLine(change.Tokens[change.Start - 1], change.Inserted[^1], next))
        {
            Lexeme previous = change.Tokens[change.Start - 1];
            string after = $"after {FormatToken(previous)} on line {LineOf(previous.Span.End)}";
            return Advice($"insert {names} {after}", new TextSpan(previous.Span.End, 0), label);
        }

        if (IsOffendingToken(next))
        {
            return new RepairAdvice($"insert {names}", Location: null);
        }

        string location = next.IsEndOfInput ? "at the end" : $"before {FormatToken(next)}{FormatLocation(next)}";
        return Advice($"insert {names} {location}", next.Span with { Length = 0 }, label);
    }

    /// <summary>Whether a terminal is inserted between two lines, and goes with the earlier one, as ';' does.</summary>
    private bool BelongsOnPreviousLine(Lexeme previous, int inserted, Lexeme next) =>
        previous.Span.Length > 0
        && LineOf(previous.Span.End) < LineOf(next.Span.Start)
        && (next.IsEndOfInput || !StartsConstruct(inserted));

    /// <summary>
    /// Whether a terminal is a name, a value, an opening bracket, or the keyword that starts a phrase.
    /// </summary>
    private bool StartsConstruct(int terminal)
    {
        string name = driver.Symbols.NameOf(terminal);
        if (!driver.Symbols.IsLiteral(terminal) || name is "'('" or "'['" or "'{'")
        {
            return !IsAlwaysLast(terminal);
        }

        return name.Any(char.IsLetter) && StartsAlternative(terminal);
    }

    /// <summary>Whether a terminal is the first of several symbols in one of the author's alternatives.</summary>
    private bool StartsAlternative(int terminal)
    {
        ProductionTable productions = driver.Productions;
        for (int production = 0; production < productions.Count; production++)
        {
            ReadOnlySpan<int> body = productions.BodyOf(production);
            if (productions.MakesNode(production) && body.Length > 1 && body[0] == terminal)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether a terminal only comes at the end of a body and after other symbols, like a terminator.
    /// </summary>
    private bool IsAlwaysLast(int terminal)
    {
        for (int production = 0; production < driver.Productions.Count; production++)
        {
            ReadOnlySpan<int> body = driver.Productions.BodyOf(production);
            if (body.Length > 0 && (body[0] == terminal || body[..^1].Contains(terminal)))
            {
                return false;
            }
        }

        return true;
    }

    private RepairAdvice Advice(string text, TextSpan span, string label) =>
        new(text, LineOf(span.Start) == _errorLine ? null : new LabelledSpan(span, label));

    /// <summary>The words that say where a token is, as seen from the error. Empty for the offending token.</summary>
    private string FormatLocation(Lexeme token)
    {
        if (IsOffendingToken(token))
        {
            return "";
        }

        (int line, int column) = source.GetPosition(token.Span.Start);
        return line == _errorLine ? $" at column {column}" : $" on line {line}";
    }

    private string FormatNames(List<int> terminals)
    {
        string[] names = [.. terminals.Take(MaxNames).Select(driver.Symbols.NameOf)];
        int count = Wording.CountThatFit(names, MaxNames, MaxNamesWidth);
        return string.Join(' ', names[..count]) + (count < terminals.Count ? " …" : "");
    }

    private string FormatToken(Lexeme token) =>
        ErrorMessages.FormatToken(InputText.Of(source), token, driver.Symbols.NameOf);

    private bool IsOffendingToken(Lexeme token) =>
        token.Span == error.Token.Span && token.Terminal == error.Token.Terminal;

    private int LineOf(int offset) => source.GetPosition(offset).Line;

    /// <summary>The tokens from the index <c>Start</c> up to <c>End</c> are replaced by some terminals.</summary>
    private sealed record Change(TokenStream Tokens, int Start, int End, List<int> Inserted)
    {
        public bool Deletes => End > Start;
    }
}
