using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>Finds the two mistakes in a lexer that most often make a new grammar reject good input.</summary>
public sealed class LexerAdvice(ParserDefinition definition, Tokenizer tokenizer)
{
    private const int MaxPrefixLength = 20;

    /// <summary>Whether the error is at white space, and the grammar skips nothing.</summary>
    public bool LacksSkip(InputError error)
    {
        string text = error.Location.Text;
        bool isAtWhiteSpace = text.Length > 0 && char.IsWhiteSpace(text[0]);
        return definition.Input == InputStyle.Lexer
            && isAtWhiteSpace
            && definition.Lexer.Rules.All(rule => rule.Terminal is not null);
    }

    /// <summary>
    /// Checks whether one token's pattern hides another's by matching more text. It gives the name of the token that
    /// has taken the offending text, and that of an expected token that matches a prefix of it; or null.
    /// </summary>
    public (string Taker, string Expected)? Shadowing(InputError error)
    {
        if (definition.Input != InputStyle.Lexer || definition.Lexer.Modes.Length != 1)
        {
            return null;
        }

        int length = error.Location.Span.Length;
        string? taker = FirstPatternToken(error.Location.Slice(0, length));
        if (taker is null || error.Expected.Contains(taker))
        {
            return null;
        }

        for (int prefixLength = 1; prefixLength < length && prefixLength <= MaxPrefixLength; prefixLength++)
        {
            string? name = FirstPatternToken(error.Location.Slice(0, prefixLength));
            if (name is not null && error.Expected.Contains(name))
            {
                return (taker, name);
            }
        }

        return null;
    }

    /// <summary>
    /// The name of the first token of a text; null if that is a literal, or if the text has no token.
    /// </summary>
    private string? FirstPatternToken(Location text)
    {
        int[] terminals = tokenizer.Read(text).Terminals;
        if (terminals is [] || terminals[0] == SymbolCode.NoToken)
        {
            return null;
        }

        SymbolInfo token = definition.Symbols[terminals[0]];
        return token.Literal is null ? token.Name : null;
    }
}
