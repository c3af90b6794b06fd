using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>
/// Tells back-references from the escapes that look like them. In .NET, <c>\40</c> is a space unless the pattern has a
/// group 40, and that group may come later. So the escapes are checked when the whole pattern has been read.
/// </summary>
internal sealed partial class BackReferences(PatternText text)
{
    private readonly HashSet<string> _names = [];
    private readonly List<(Location Place, string Group)> _escapes = [];
    private int _unnamedGroups;

    [GeneratedRegex(@"\G\\((?<group>[1-7][0-9]+)|<(?<group>\w+)>|'(?<group>\w+)')", RegexOptions.ExplicitCapture)]
    private static partial Regex Ambiguous { get; }

    /// <summary>Records a capturing group, which may have no name.</summary>
    public void AddGroup(string? name)
    {
        if (name is null)
        {
            _unnamedGroups++;
        }
        else
        {
            _names.Add(name);
        }
    }

    /// <summary>Records the escape that comes next, without reading it.</summary>
    /// <exception cref="PatternException">It can only be a back-reference.</exception>
    public void AddEscape()
    {
        int start = text.Offset;
        Match escape = Ambiguous.Match(text.Text, start);
        if (escape.Success)
        {
            text.Offset += escape.Length;
            _escapes.Add((text.From(start), escape.Groups["group"].Value));
            text.Offset = start;
        }
        else if (text.Peek(1) is (>= '1' and <= '9') or 'k')
        {
            text.Offset += 2;
            throw Refusal(start);
        }
    }

    /// <exception cref="PatternException">An escape that was read as an octal number names a group.</exception>
    public void Check()
    {
        HashSet<string> groups = Groups();
        foreach ((Location place, string group) in _escapes.Where(escape => groups.Contains(escape.Group)))
        {
            if (char.IsAsciiDigit(place.Text[1]))
            {
                throw new PatternException(Refusal(0).Diagnostic! with { Location = place });
            }

            text.Doubt(
                place,
                $"this is read as plain text; in .NET's Regex it is a back-reference to the group '{group}'",
                "For the text, remove the backslash. A token's pattern cannot use a back-reference."
            );
        }
    }

    private PatternException Refusal(int start) =>
        text.Unsupported(start, "a back-reference", PatternReader.UseGrammar);

    // Unnamed groups are numbered first. Each group whose name is a word then takes the next free number.
    private HashSet<string> Groups()
    {
        HashSet<string> groups = [.. _names];
        for (int number = 0; number <= _unnamedGroups; number++)
        {
            groups.Add(number.ToString(CultureInfo.InvariantCulture));
        }

        int unnumbered = _names.Count(name => !char.IsAsciiDigit(name[0]));
        int next = _unnamedGroups + 1;
        while (unnumbered > 0)
        {
            if (groups.Add(next.ToString(CultureInfo.InvariantCulture)))
            {
                unnumbered--;
            }

            next++;
        }

        return groups;
    }
}
