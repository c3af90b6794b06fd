using System.Text.RegularExpressions;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>What surrounds each token of an expression. It tells a sign from a letter.</summary>
internal sealed class SignContext(string text, Match[] tokens)
{
    private readonly Dictionary<string, HashSet<char>> _lettersOutside = [];
    private readonly Dictionary<string, bool> _isAlwaysInfix = [];

    public Match[] Tokens => tokens;

    public bool HasOtherCapitals { get; } = text.Any(letter => char.IsAsciiLetterUpper(letter) && letter != 'U');

    /// <summary>Whether the expression has a union in one of our own spellings.</summary>
    public bool HasUnion { get; } = tokens.Any(token => token.Value is "+" or "|" or "∪");

    /// <summary>All the letters and digits of the expression.</summary>
    public HashSet<char> Letters => LettersOutside("");

    public string TextAt(int at) => at >= 0 && at < tokens.Length ? tokens[at].Value : "";

    public bool EndsOperand(int at) => TextAt(at) is not ("" or "(" or "+" or "|" or "∪" or "." or "·");

    public bool StartsOperand(int at) =>
        TextAt(at) is not ("" or ")" or "+" or "|" or "∪" or "." or "·" or "*" or "?" or ['^', ..]);

    public bool IsInfix(int at) => EndsOperand(at - 1) && StartsOperand(at + 1);

    public bool IsWholeTerm(int at) =>
        TextAt(at - 1) is "" or "(" or "+" or "|" or "∪" && TextAt(at + 1) is "" or ")" or "+" or "|" or "∪";

    public bool HasSpaceBefore(int at) => at > 0 && tokens[at - 1].Index + tokens[at - 1].Length < tokens[at].Index;

    public bool HasSpaceAround(int at) => at + 1 < tokens.Length && HasSpaceBefore(at) && HasSpaceBefore(at + 1);

    /// <summary>Whether each use of a mark has an operand on both sides, and none is doubled.</summary>
    public bool IsAlwaysInfix(string mark)
    {
        if (!_isAlwaysInfix.TryGetValue(mark, out bool isAlwaysInfix))
        {
            isAlwaysInfix = Enumerable
                .Range(0, tokens.Length)
                .Where(at => TextAt(at) == mark)
                .All(at => IsInfix(at) && TextAt(at + 1) != mark);
            _isAlwaysInfix[mark] = isAlwaysInfix;
        }

        return isAlwaysInfix;
    }

    public bool IsAmongAscii(string sign) => LettersOutside(sign).All(char.IsAscii);

    /// <summary>The letters and digits of the expression, but for those of one word wherever it stands.</summary>
    public HashSet<char> LettersOutside(string word)
    {
        if (!_lettersOutside.TryGetValue(word, out HashSet<char>? letters))
        {
            IEnumerable<char> others = tokens
                .Where(token => token.Value != word && token.Value[0] != '^')
                .SelectMany(token => token.Value);
            letters = [.. others.Where(letter => char.IsLetterOrDigit(letter) && !"εϵλΛΣØ".Contains(letter))];
            _lettersOutside[word] = letters;
        }

        return letters;
    }
}
