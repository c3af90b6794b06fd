using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Answers questions on what surrounds each token of an expression. The answers help to tell a sign from a letter.
/// </summary>
internal sealed class SignContext(string text, Match[] tokens)
{
    /// <summary>Unicode counts these as letters, but in an expression they are signs.</summary>
    private const string LettersThatAreSigns = "εϵλΛΣØ";

    // These answers take a pass over all the tokens, so they are kept.
    private readonly Dictionary<string, HashSet<char>> _lettersOutside = [];
    private readonly Dictionary<string, bool> _isAlwaysInfix = [];

    public Match[] Tokens => tokens;

    /// <summary>Whether the expression has a capital letter other than U, which is often typed for ∪.</summary>
    public bool HasOtherCapitals { get; } = text.Any(letter => char.IsAsciiLetterUpper(letter) && letter != 'U');

    /// <summary>Whether the expression has a union sign that the notation itself defines.</summary>
    public bool HasUnion { get; } = tokens.Any(token => token.Value is "+" or "|" or "∪");

    /// <summary>All the letters and digits of the expression.</summary>
    public HashSet<char> Letters => LettersOutside("");

    /// <summary>Whether a character is one of the few letters and digits that exercises usually have.</summary>
    public static bool IsExerciseLetter(char letter) => EmptyWordSigns.IsExerciseLetter($"{letter}");

    /// <summary>The text of a token. It is empty for an index before the first token or after the last.</summary>
    public string TextAt(int index) => index >= 0 && index < tokens.Length ? tokens[index].Value : "";

    /// <summary>Whether a token can be the last of an operand.</summary>
    public bool EndsOperand(int index) => TextAt(index) is not ("" or "(" or "+" or "|" or "∪" or "." or "·");

    /// <summary>Whether a token can be the first of an operand.</summary>
    public bool StartsOperand(int index) =>
        TextAt(index) is not ("" or ")" or "+" or "|" or "∪" or "." or "·" or "*" or "?" or ['^', ..]);

    /// <summary>Whether a token has an operand on each side.</summary>
    public bool IsInfix(int index) => EndsOperand(index - 1) && StartsOperand(index + 1);

    /// <summary>Whether a token is all of a term, as <c>e</c> is in <c>(ab+e)</c>.</summary>
    public bool IsWholeTerm(int index) =>
        TextAt(index - 1) is "" or "(" or "+" or "|" or "∪" && TextAt(index + 1) is "" or ")" or "+" or "|" or "∪";

    public bool HasSpaceBefore(int index) =>
        index > 0 && tokens[index - 1].Index + tokens[index - 1].Length < tokens[index].Index;

    public bool HasSpaceAround(int index) =>
        index + 1 < tokens.Length && HasSpaceBefore(index) && HasSpaceBefore(index + 1);

    /// <summary>Whether each use of a mark has an operand on both sides, and none is doubled.</summary>
    public bool IsAlwaysInfix(string mark)
    {
        if (!_isAlwaysInfix.TryGetValue(mark, out bool isAlwaysInfix))
        {
            isAlwaysInfix = Enumerable
                .Range(0, tokens.Length)
                .Where(index => TextAt(index) == mark)
                .All(index => IsInfix(index) && TextAt(index + 1) != mark);
            _isAlwaysInfix[mark] = isAlwaysInfix;
        }

        return isAlwaysInfix;
    }

    /// <summary>Whether all the letters and digits outside a sign are ASCII.</summary>
    public bool IsAmongAscii(string sign) => LettersOutside(sign).All(char.IsAscii);

    /// <summary>
    /// The letters and digits of the expression, outside its exponents and the tokens that equal a word.
    /// </summary>
    public HashSet<char> LettersOutside(string word)
    {
        if (!_lettersOutside.TryGetValue(word, out HashSet<char>? letters))
        {
            IEnumerable<char> characters = tokens
                .Where(token => token.Value != word && token.Value[0] != '^')
                .SelectMany(token => token.Value);
            letters =
            [
                .. characters.Where(letter => char.IsLetterOrDigit(letter) && !LettersThatAreSigns.Contains(letter)),
            ];
            _lettersOutside[word] = letters;
        }

        return letters;
    }
}
