using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Finds the literals that an operator of the input may be a mistake for, as <c>=</c> is for <c>==</c>.
/// </summary>
internal sealed class OperatorSpelling(SymbolTable symbols, SourceText source)
{
    /// <summary>The most characters in an operator, and so the most tokens that a misspelt one is read as.</summary>
    public const int MaxOperatorLength = 3;

    /// <summary>Each row has the ways in which common languages write one operator.</summary>
    private static readonly string[][] Synonyms =
    [
        ["!=", "<>", "~=", "/="],
        ["&&", "and"],
        ["||", "or"],
        ["!", "not"],
    ];

    private readonly Literal[] _literals = [.. Literal.AllOf(symbols)];

    /// <summary>
    /// The synonyms of the text of some tokens, and then the operators that have the same characters.
    /// </summary>
    public int[] Respellings(TokenStream tokens, int position, int tokenCount)
    {
        string? written = TextOf(tokens, position, tokenCount);
        if (written is null)
        {
            return [];
        }

        IEnumerable<Literal> synonyms = _literals.Where(literal => AreSynonyms(written, literal.Text));
        IEnumerable<Literal> similar = _literals.Where(literal => HaveSameCharacters(written, literal.Text));

        // Replacing the tokens by one of themselves is the same as deleting the others, which is simpler to say.
        IEnumerable<int> writtenTerminals = TokensIn(tokens, position, tokenCount).Select(token => token.Terminal);
        return [.. synonyms.Concat(similar).Select(literal => literal.Terminal).Except(writtenTerminals)];
    }

    /// <summary>
    /// If some tokens form an operator that the lexer cannot read, all operators of the grammar, with the nearest
    /// first. Otherwise none.
    /// </summary>
    public int[] Substitutes(TokenStream tokens, int position, int tokenCount)
    {
        if (!TokensIn(tokens, position, tokenCount).Any(token => token.IsUnreadable))
        {
            return [];
        }

        string? written = TextOf(tokens, position, tokenCount);
        if (written is null || !IsOperator(written))
        {
            return [];
        }

        return
        [
            .. _literals
                .Where(literal => IsOperator(literal.Text))
                .OrderBy(literal => EditDistance.Between(written, literal.Text))
                .ThenBy(literal => literal.Text.Except(written).Count())
                .Select(literal => literal.Terminal),
        ];
    }

    private static IEnumerable<Lexeme> TokensIn(TokenStream tokens, int position, int tokenCount) =>
        Enumerable.Range(position, tokenCount).Select(index => tokens[index]);

    private static bool AreSynonyms(string first, string second) =>
        Array.Exists(Synonyms, row => ContainsIgnoringCase(row, first) && ContainsIgnoringCase(row, second));

    private static bool ContainsIgnoringCase(string[] row, string text) =>
        row.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static bool HaveSameCharacters(string written, string literal) =>
        IsOperator(written) && written.ToHashSet().SetEquals(literal);

    private static bool IsOperator(string text) =>
        text.All(character => char.IsPunctuation(character) || char.IsSymbol(character));

    /// <summary>The text of some tokens; null if they cannot be one whole operator.</summary>
    private string? TextOf(TokenStream tokens, int position, int tokenCount)
    {
        int end = position + tokenCount;
        for (int index = position; index < end; index++)
        {
            // Configuration.Delete cannot undo the mode changes of several tokens.
            if (tokens[index].Span.Length == 0 || (tokenCount > 1 && tokens.ModeChangeAt(index) != ModeChange.None))
            {
                return null;
            }
        }

        if (tokens.ContinuesUnreadableText(end))
        {
            return null;
        }

        var span = TextSpan.Between(tokens[position].Span.Start, tokens[end - 1].Span.End);
        return span.Length > MaxOperatorLength ? null : source.GetText(span);
    }
}
