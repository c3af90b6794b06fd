using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>Finds the two mistakes in a lexer that most often make a new grammar reject good input.</summary>
public sealed class LexerAdvice(ParserDefinition definition, Tokenizer tokenizer)
{
    private const int LongestTried = 20;

    /// <summary>Whether the error is at white space, and the grammar skips nothing.</summary>
    public bool LacksSkip(InputError error) =>
        definition.Input == InputStyle.Lexer
        && error.Location.Text is [_, ..] text
        && char.IsWhiteSpace(text[0])
        && definition.Lexer.Rules.All(rule => rule.Terminal is not null);

    /// <summary>The pattern that has taken the text, and the expected one that matches a shorter part of it.</summary>
    public (string Taker, string Expected)? Shadowing(InputError error) =>
        definition.Input == InputStyle.Lexer
        && definition.Lexer.Modes.Length == 1
        && FirstPattern(error, error.Location.Span.Length) is { } taker
        && !error.Expected.Contains(taker)
        && Enumerable
            .Range(1, Math.Min(error.Location.Span.Length - 1, LongestTried))
            .Select(length => FirstPattern(error, length))
            .FirstOrDefault(name => error.Expected.Contains(name!))
            is { } expected
            ? (taker, expected)
            : null;

    private string? FirstPattern(InputError error, int length) =>
        tokenizer.Read(error.Location.Slice(0, length)).Terminals is [> 0 and int terminal, ..]
        && definition.Symbols[terminal] is { Literal: null } token
            ? token.Name
            : null;
}
