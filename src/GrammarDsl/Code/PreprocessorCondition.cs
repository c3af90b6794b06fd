using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Code;

/// <summary>Evaluates the condition of an <c>#if</c> in which no symbol is defined, by recursive descent.</summary>
internal sealed partial class PreprocessorCondition
{
    /// <summary>This limits the depth of recursion. A longer condition counts as false.</summary>
    private const int MaxTokens = 500;

    private readonly Queue<string> _tokens;

    private PreprocessorCondition(IEnumerable<string> tokens) => _tokens = new Queue<string>(tokens);

    [GeneratedRegex(@"\w+|&&|\|\||==|!=|[!()]")]
    private static partial Regex Token { get; }

    public static bool Holds(string condition)
    {
        MatchCollection tokens = Token.Matches(condition);
        return tokens.Count <= MaxTokens && new PreprocessorCondition(tokens.Select(token => token.Value)).ReadOr();
    }

    private bool IsAt(string expected) => _tokens.Count > 0 && _tokens.Peek() == expected;

    private bool Take(string expected)
    {
        if (!IsAt(expected))
        {
            return false;
        }

        _tokens.Dequeue();
        return true;
    }

    private bool ReadOr()
    {
        bool value = ReadAnd();
        while (Take("||"))
        {
            value |= ReadAnd();
        }

        return value;
    }

    private bool ReadAnd()
    {
        bool value = ReadEquality();
        while (Take("&&"))
        {
            value &= ReadEquality();
        }

        return value;
    }

    private bool ReadEquality()
    {
        bool value = ReadOperand();
        while (IsAt("==") || IsAt("!="))
        {
            string comparison = _tokens.Dequeue();
            bool right = ReadOperand();
            value = comparison == "==" ? value == right : value != right;
        }

        return value;
    }

    private bool ReadOperand()
    {
        if (Take("!"))
        {
            return !ReadOperand();
        }

        if (Take("("))
        {
            bool value = ReadOr();
            Take(")");
            return value;
        }

        // No symbol is defined, so every word except "true" is false.
        return _tokens.TryDequeue(out string? word) && word == "true";
    }
}
