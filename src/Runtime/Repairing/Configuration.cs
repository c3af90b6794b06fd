using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// A parser's stack and its position in the input, with the edits that have led there. A repair is a configuration
/// from which the parser can go on. Configurations are immutable: each edit gives a new one.
/// </summary>
/// <param name="Stack">The parser's stack.</param>
/// <param name="Tokens">The tokens as they are after the edits.</param>
/// <param name="Position">The index of the next token.</param>
/// <param name="LastEdit">The last edit; null if there is none.</param>
/// <param name="BeforeLastEdit">The configuration to which that edit was applied; null if there is no edit.</param>
internal sealed record Configuration(
    ParseStack Stack,
    TokenStream Tokens,
    int Position,
    Edit? LastEdit = null,
    Configuration? BeforeLastEdit = null
)
{
    /// <summary>The next token.</summary>
    public Lexeme Token => Tokens[Position];

    /// <summary>The <see cref="TokenStream.ProgressAt">progress</see> of the next token.</summary>
    public long Progress => Tokens.ProgressAt(Position);

    /// <summary>Consumes the next token, after which the parser has the given stack.</summary>
    public Configuration Consume(ParseStack stack) => new(stack, Tokens, Position + 1, LastEdit, BeforeLastEdit);

    /// <summary>Inserts a terminal, after which the parser has the given stack.</summary>
    public Configuration Insert(int terminal, ParseStack stack) =>
        Apply(new Edit(Position, EditKind.Insert, terminal, Tokens.AfterInserting(Position, terminal)), stack);

    /// <summary>
    /// Deletes the next tokens. Only the last of them may change the lexer's mode, and that change is undone.
    /// </summary>
    public Configuration Delete(int count) =>
        Apply(new Edit(Position, EditKind.Delete, count, Tokens.AfterDeleting(Position + count - 1)), Stack);

    /// <summary>Deletes the next tokens, but keeps their changes of the lexer's mode.</summary>
    public Configuration DeleteKeepingModes(int count) =>
        count == 0 ? this : Apply(new Edit(Position, EditKind.Delete, count, Tokens), Stack);

    /// <summary>
    /// Takes steps of an <see cref="Unwinder"/>, after which the parser has the given stack and tokens. In a repair,
    /// only deletions may come before this edit, because <see cref="RepairDescriber"/> replays it from the stack of the
    /// error.
    /// </summary>
    public Configuration Unwind(int steps, ParseStack stack, TokenStream tokens) =>
        Apply(new Edit(Position, EditKind.Unwind, steps, tokens), stack);

    /// <summary>
    /// Deletes the rest of the input and finishes the parse. The result's stack is not meant to be used.
    /// </summary>
    public Configuration GiveUp()
    {
        int end = Position;
        while (!Tokens[end].IsEndOfInput)
        {
            end++;
        }

        return DeleteKeepingModes(end - Position).Unwind(Unwinder.AllSteps, Stack, Tokens);
    }

    /// <summary>The edits, from the first to the last.</summary>
    public IEnumerable<Edit> Edits() => LastEdit is { } last ? BeforeLastEdit!.Edits().Append(last) : [];

    public Configuration WithoutEdits() => new(Stack, Tokens, Position);

    private Configuration Apply(Edit edit, ParseStack stack)
    {
        int deletedCount = edit.Kind == EditKind.Delete ? edit.Argument : 0;
        return new Configuration(stack, edit.Tokens, Position + deletedCount, edit, this);
    }
}
