using System.Text;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Repairing;

internal enum TokenCategory
{
    /// <summary>A name, a number, or another token with a pattern.</summary>
    Value,

    /// <summary>A literal that has a letter.</summary>
    Keyword,

    /// <summary>Any other literal.</summary>
    Punctuation,
}

/// <summary>Sorts tokens into categories. A wrong token is most often a mistake for another of its category.</summary>
internal sealed class TokenCategories(SymbolTable symbols, SourceText source)
{
    public TokenCategory Of(int terminal)
    {
        if (!symbols.IsLiteral(terminal))
        {
            return TokenCategory.Value;
        }

        return symbols.NameOf(terminal).Any(char.IsLetter) ? TokenCategory.Keyword : TokenCategory.Punctuation;
    }

    /// <summary>The category of a token. For unreadable text, the first character decides.</summary>
    public TokenCategory Of(Lexeme token)
    {
        if (!token.IsUnreadable)
        {
            return Of(token.Terminal);
        }

        int first = InputText.Of(source).Decode(token.Span.Start, out _);
        bool isWord = first != CodeUnits.NoCodePoint && Rune.IsLetterOrDigit(new Rune(first));
        return isWord ? TokenCategory.Value : TokenCategory.Punctuation;
    }
}
