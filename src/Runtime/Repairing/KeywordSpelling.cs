using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>Finds the keywords that a word of the input may be a misspelling of.</summary>
internal sealed class KeywordSpelling(SymbolTable symbols, SourceText source)
{
    private const int MaxWordLength = 40;
    private const int MaxEdits = 2;

    private readonly Literal[] _keywords =
    [
        .. Literal.AllOf(symbols).Where(literal => literal.Text.Any(char.IsLetter)),
    ];

    private readonly Dictionary<string, int[]> _keywordsNearWord = [];

    /// <summary>
    /// The number of tokens in the word that starts at a token, and the keywords with a similar spelling. The nearest
    /// keyword is first.
    /// </summary>
    public (int TokenCount, int[] Keywords) KeywordsNear(TokenStream tokens, int position)
    {
        // If the grammar has no token for names, the lexer cuts an unknown word into several unreadable pieces.
        Lexeme first = tokens[position];
        TextSpan word = first.Span;
        int tokenCount = 1;
        while (word.Length <= MaxWordLength && first.IsUnreadable && ContinuesWord(word, tokens[position + tokenCount]))
        {
            word = TextSpan.Between(word.Start, tokens[position + tokenCount].Span.End);
            tokenCount++;
        }

        return (tokenCount, word.Length is 0 or > MaxWordLength ? [] : KeywordsNear(source.GetText(word)));
    }

    /// <summary>The edit distance between a word and a keyword; null if it is too large for a misspelling.</summary>
    private static int? DistanceIfNear(string word, string keyword)
    {
        int maxDistance = Math.Min(EditDistance.AllowedFor(Math.Max(word.Length, keyword.Length)), MaxEdits);
        if (Math.Abs(word.Length - keyword.Length) > maxDistance)
        {
            return null;
        }

        // Too many single letters are near to a short keyword, so a single letter must be the keyword's first.
        if (word.Length <= 1 && !keyword.StartsWith(word, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        int distance = EditDistance.Between(word, keyword);
        return distance <= maxDistance ? distance : null;
    }

    private bool ContinuesWord(TextSpan word, Lexeme next) =>
        next is { IsUnreadable: true, Span.Length: > 0 and <= MaxWordLength }
        && next.Span.Start == word.End
        && source.GetText(next.Span).All(char.IsLetterOrDigit);

    private int[] KeywordsNear(string word)
    {
        if (!_keywordsNearWord.TryGetValue(word, out int[]? keywords))
        {
            keywords = FindKeywordsNear(word);
            _keywordsNearWord[word] = keywords;
        }

        return keywords;
    }

    private int[] FindKeywordsNear(string word)
    {
        // A word that is a keyword is not misspelt, however near it is to another keyword.
        if (!word.Any(char.IsLetter) || Array.Exists(_keywords, keyword => keyword.Text == word))
        {
            return [];
        }

        List<(int Distance, int Terminal)> candidates = [];
        foreach (Literal keyword in _keywords)
        {
            if (DistanceIfNear(word, keyword.Text) is { } distance)
            {
                candidates.Add((distance, keyword.Terminal));
            }
        }

        return [.. candidates.Order().Select(candidate => candidate.Terminal)];
    }
}
