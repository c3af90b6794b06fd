using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Patterns;

internal enum GroupKind
{
    /// <summary><c>(...)</c></summary>
    Unnamed,

    /// <summary><c>(?&lt;name&gt;...)</c> or <c>(?'name'...)</c></summary>
    Named,

    /// <summary><c>(?:...)</c> or <c>(?i:...)</c></summary>
    NonCapturing,

    /// <summary><c>(?i)</c>, which has no body. Its options hold until the end of the enclosing group.</summary>
    OptionsOnly,
}

/// <summary>The text at the start of a group, which says what kind of group it is.</summary>
/// <param name="Kind">The kind of the group.</param>
/// <param name="Options">The options that hold after the opening.</param>
/// <param name="Name">The name of a named group, and null for the other kinds.</param>
internal sealed record GroupOpening(GroupKind Kind, RegexOptions Options, string? Name = null)
{
    /// <summary>Reads the opening whose parenthesis is at the current offset.</summary>
    /// <param name="text">The pattern.</param>
    /// <param name="options">The options that hold before the group.</param>
    /// <exception cref="PatternException">The opening is invalid, or a token's pattern cannot use its kind.</exception>
    public static GroupOpening Read(PatternText text, RegexOptions options)
    {
        int start = text.Offset;
        text.Take("(");
        if (!text.Take("?"))
        {
            return new GroupOpening(GroupKind.Unnamed, options);
        }

        if (TakeUnsupportedKind(text) is { } construct)
        {
            throw text.Unsupported(start, construct, PatternException.FiniteAutomatonAdvice);
        }

        if (text.Take("<") || text.Take("'"))
        {
            return new GroupOpening(GroupKind.Named, options, ReadName(text, start));
        }

        if (text.Peek() == ')')
        {
            throw text.Invalid(start, "this group is of no kind");
        }

        RegexOptions changedOptions = PatternOptions.ReadChanges(text, options);
        if (text.Take(":"))
        {
            return new GroupOpening(GroupKind.NonCapturing, changedOptions);
        }

        if (text.Take(")"))
        {
            return new GroupOpening(GroupKind.OptionsOnly, changedOptions);
        }

        throw text.Invalid(start, "unknown kind of group");
    }

    /// <summary>Reads the signs of an unsupported kind after <c>(?</c>, and returns its name, or else null.</summary>
    private static string? TakeUnsupportedKind(PatternText text)
    {
        if (text.Take("=") || text.Take("!"))
        {
            return "look-ahead";
        }

        if (text.Take("<=") || text.Take("<!"))
        {
            return "look-behind";
        }

        if (text.Take(">"))
        {
            return "an atomic group";
        }

        return text.Take("(") ? "a conditional" : null;
    }

    /// <summary>Reads a group's name, and the sign that closes the name.</summary>
    private static string ReadName(PatternText text, int groupStart)
    {
        string name = text.TakeWhile(character => char.IsLetterOrDigit(character) || character == '_');

        // A balancing group such as (?<-x>...) needs no name before its hyphen. It gets its own error below.
        bool isUnnamedBalancingGroup = name is "" or "0" && text.Peek() == '-';
        if (!IsValidName(name) && !isUnnamedBalancingGroup)
        {
            throw text.Invalid(groupStart, "a group's name is a word, or a number from 1");
        }

        if (text.Take("-"))
        {
            throw text.Unsupported(groupStart, "a balancing group", PatternException.FiniteAutomatonAdvice);
        }

        if (!text.Take(">") && !text.Take("'"))
        {
            throw text.Invalid(groupStart, "this group's name is never closed");
        }

        return name;
    }

    private static bool IsValidName(string name) =>
        name switch
        {
            "" or ['0', ..] => false,
            [>= '1' and <= '9', ..] => name.All(char.IsAsciiDigit),
            _ => true,
        };
}
