using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

internal enum EditKind
{
    /// <summary>Inserts one token. The argument is its terminal.</summary>
    Insert,

    /// <summary>Deletes tokens. The argument is their number.</summary>
    Delete,

    /// <summary>
    /// Inserts the tokens that finish what the parser has open. The argument is the number of steps that the
    /// <see cref="Unwinder"/> takes, or <see cref="Unwinder.AllSteps"/>.
    /// </summary>
    Unwind,
}

/// <summary>One change to the input.</summary>
/// <param name="Position">The index of the first deleted token, or of the token before which it inserts.</param>
/// <param name="Kind">What the edit does.</param>
/// <param name="Argument">A terminal or a count, as <see cref="EditKind"/> says.</param>
/// <param name="Tokens">The tokens as the lexer reads them after this edit.</param>
internal readonly record struct Edit(int Position, EditKind Kind, int Argument, TokenStream Tokens)
{
    /// <summary>Whether the edit finishes the whole parse, so that no token is read after it.</summary>
    public bool EndsParse => Kind == EditKind.Unwind && Argument == Unwinder.AllSteps;
}
