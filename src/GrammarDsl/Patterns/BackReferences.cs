using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>
/// Distinguishes back-references from the escapes that look like them. In .NET, <c>\40</c> is a space unless the
/// pattern has a group 40, and <c>\&lt;x&gt;</c> refers to a group x. The group may come later in the pattern, so these
/// escapes are checked after the whole pattern has been read.
/// </summary>
internal sealed partial class BackReferences(PatternText text)
{
    private readonly HashSet<string> _groupNames = [];
    private readonly List<AmbiguousEscape> _escapes = [];
    private int _unnamedGroupCount;

    [GeneratedRegex(@"\G\\((?<group>[1-7][0-9]+)|<(?<group>\w+)>|'(?<group>\w+)')", RegexOptions.ExplicitCapture)]
    private static partial Regex AmbiguousEscapeSyntax { get; }

    public void AddUnnamedGroup() => _unnamedGroupCount++;

    /// <summary>Records a group whose name is a word or a number.</summary>
    public void AddNamedGroup(string name) => _groupNames.Add(name);

    /// <summary>Records the escape at the current offset if it may be a back-reference. The offset stays.</summary>
    /// <exception cref="PatternException">The escape can only be a back-reference, like <c>\1</c>.</exception>
    public void InspectEscape()
    {
        Match escape = AmbiguousEscapeSyntax.Match(text.Text, text.Offset);
        if (escape.Success)
        {
            _escapes.Add(new AmbiguousEscape(text.Ahead(escape.Length), escape.Groups["group"].Value));
        }
        else if (text.Peek(1) is (>= '1' and <= '9') or 'k')
        {
            throw Unsupported(text.Ahead(Escapes.PrefixLength));
        }
    }

    /// <summary>Checks the recorded escapes against the groups of the whole pattern.</summary>
    /// <exception cref="PatternException">An escape that was read as an octal number names a group.</exception>
    public void Check()
    {
        HashSet<string> groups = GroupNamesAndNumbers();
        foreach (AmbiguousEscape escape in _escapes.Where(escape => groups.Contains(escape.Group)))
        {
            bool looksOctal = char.IsAsciiDigit(escape.Location.Text[1]);
            if (looksOctal)
            {
                throw Unsupported(escape.Location);
            }

            text.Doubt(
                escape.Location,
                $"this is read as plain text; in .NET's Regex it is a back-reference to the group '{escape.Group}'",
                "For the text, remove the backslash. A token's pattern cannot use a back-reference."
            );
        }
    }

    private static PatternException Unsupported(Location escape) =>
        PatternException.Unsupported(escape, "a back-reference", PatternException.FiniteAutomatonAdvice);

    // In .NET, group 0 is the whole match, and the unnamed groups are numbered next. After them, each group whose name
    // is a word gets the next free number. So in (?<x>a)(b), the group x is also group 2.
    private HashSet<string> GroupNamesAndNumbers()
    {
        HashSet<string> groups = [.. _groupNames];
        for (int number = 0; number <= _unnamedGroupCount; number++)
        {
            groups.Add(number.ToString(CultureInfo.InvariantCulture));
        }

        int unnumberedCount = _groupNames.Count(name => !char.IsAsciiDigit(name[0]));
        for (int number = _unnamedGroupCount + 1; unnumberedCount > 0; number++)
        {
            bool isFree = groups.Add(number.ToString(CultureInfo.InvariantCulture));
            if (isFree)
            {
                unnumberedCount--;
            }
        }

        return groups;
    }

    /// <summary>An escape that is a back-reference if the pattern has a group with this name or number.</summary>
    private sealed record AmbiguousEscape(Location Location, string Group);
}
