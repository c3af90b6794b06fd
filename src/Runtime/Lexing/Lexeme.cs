using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>A token as the interpreter and repair see it. It may also be text that matches no token.</summary>
/// <param name="Terminal">Its terminal, or <see cref="SymbolCode.NoToken"/>.</param>
/// <param name="Span">Its text.</param>
/// <param name="Problem">
/// The lexical error in its text. Null if there is none, or if all that can be said is that the text is unexpected.
/// </param>
internal readonly record struct Lexeme(int Terminal, TextSpan Span, Problem? Problem = null)
{
    /// <summary>The lexer's modes at the start of the token; null if the patterns did not read it.</summary>
    public ModeStack? Modes { get; init; }

    public bool IsEndOfInput => Terminal == SymbolCode.EndOfInput;

    /// <summary>Whether the text matches no token, and does not stand for one either.</summary>
    public bool IsUnreadable => Terminal == SymbolCode.NoToken;

    /// <summary>
    /// Whether the text is certainly wrong. The token may still have a terminal: an unclosed string stands for a
    /// string, so that repair can go on.
    /// </summary>
    public bool HasLexicalError => Problem is { IsTentative: false };

    /// <summary>Whether a generated lexer would return this token too.</summary>
    public bool IsValid => !IsUnreadable && !HasLexicalError;

    /// <summary>What a generated lexer would return here: the terminal, or <see cref="SymbolCode.NoToken"/>.</summary>
    public int StrictTerminal => IsValid ? Terminal : SymbolCode.NoToken;

    /// <summary>Whether the token has no text, and only stands where a mode should have been closed.</summary>
    public bool IsMissing => Span.Length == 0 && Problem is { IsUnclosedAtLineEnd: true };
}
