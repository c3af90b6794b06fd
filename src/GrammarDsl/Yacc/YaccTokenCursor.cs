using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The position of <see cref="YaccParser"/> in the tokens of a file.</summary>
internal sealed class YaccTokenCursor(List<YaccToken> tokens)
{
    public int Index { get; private set; }

    public YaccToken Current => tokens[Index];

    /// <summary>The token after the current one. The cursor must not be at the end.</summary>
    public YaccToken Next => tokens[Index + 1];

    public bool AtEnd => Current.Kind == YaccTokenKind.End;

    /// <summary>
    /// Whether the next tokens are <c>name:</c> or <c>name[label]:</c>. The semicolon after a rule is optional in Yacc,
    /// so this is also how the end of a rule is found.
    /// </summary>
    public bool AtRule => StartsRule(Index);

    /// <summary>Returns the current token, and moves past it.</summary>
    public YaccToken Take()
    {
        YaccToken token = Current;
        Index++;
        return token;
    }

    /// <summary>Takes the current token if it is of this kind. Otherwise returns null.</summary>
    public YaccToken? TakeIf(YaccTokenKind kind) => Current.Kind == kind ? Take() : null;

    /// <summary>Returns the tokens from an earlier index up to the current token, which is not included.</summary>
    public List<YaccToken> TakenSince(int startIndex) => tokens[startIndex..Index];

    /// <summary>Returns the name of the file's first rule, or null if nothing in the file looks like a rule.</summary>
    public YaccToken? FindFirstRule()
    {
        for (int index = 0; index < tokens.Count; index++)
        {
            if (StartsRule(index))
            {
                return tokens[index];
            }
        }

        return null;
    }

    /// <summary>Returns the error for the current token, and moves past it so that recovery makes progress.</summary>
    public SyntaxException Unexpected(string expected)
    {
        if (AtEnd)
        {
            return new SyntaxException(Current.Location, $"expected {expected}, found the end of the rules");
        }

        YaccToken token = Take();
        if (token.Is("'") || token.Is("\""))
        {
            return new SyntaxException(token.Location, "this quote is not closed on its line");
        }

        return new SyntaxException(token.Location, $"expected {expected}, found {Wording.Excerpt(token.Text)}");
    }

    private bool StartsRule(int index)
    {
        if (tokens[index].Kind != YaccTokenKind.Name)
        {
            return false;
        }

        bool hasLabel = tokens[index + 1].Kind == YaccTokenKind.Label;
        int colonIndex = hasLabel ? index + 2 : index + 1;
        return tokens[colonIndex].Is(":");
    }
}
