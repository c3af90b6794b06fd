using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>
/// Reads a bracket expression of GNU grep, such as <c>[^a-z[:digit:]]</c>. Inside it, a backslash is an ordinary
/// character, and so is a ']' that comes first.
/// </summary>
/// <param name="text">The pattern, whose offset is just after the opening bracket.</param>
/// <param name="openingOffset">The offset of the opening bracket.</param>
/// <param name="doubts">Receives the doubts.</param>
internal sealed partial class GrepBracketReader(PatternText text, int openingOffset, List<Doubt> doubts)
{
    /// <summary>
    /// Matches a class <c>[:alpha:]</c>, an equivalence class <c>[=a=]</c> or a collating symbol <c>[.a.]</c>.
    /// </summary>
    [GeneratedRegex(@"\G\[(?<kind>[:=.])(?<name>.*?)\k<kind>\]")]
    private static partial Regex NamedElement { get; }

    /// <summary>Matches the rest of a class that lacks its outer brackets, which grep refuses.</summary>
    [GeneratedRegex(@"\G:(?<name>:*[^-:\[\]][^-\[\]]*):\]")]
    private static partial Regex BareClass { get; }

    /// <summary>Reads up to and including the closing bracket.</summary>
    public CodePointSet Read()
    {
        bool isNegated = text.Take("^");
        RefuseBareClass(isNegated);
        CodePointSet set = CodePointSet.Empty;
        do
        {
            set = set.Union(ReadElementOrRange());
        } while (!text.Take("]"));
        return isNegated ? set.Complement() : set;
    }

    private void RefuseBareClass(bool isNegated)
    {
        Match bareClass = BareClass.Match(text.Text, text.Offset);
        if (bareClass.Success)
        {
            text.Offset += bareClass.Length;
            string negation = isNegated ? "^" : "";
            string advice = $"Write [{negation}[:{bareClass.Groups["name"].Value}:]].";
            throw text.Invalid(openingOffset, "a class name needs brackets around it", advice);
        }
    }

    private bool IsAtDashOfRange() => text.Rest is ['-', not ']', ..];

    private CodePointSet ReadElementOrRange()
    {
        int start = text.Offset;
        DoubtEscape();
        Element first = ReadElement();
        if (!IsAtDashOfRange())
        {
            return first.Set;
        }

        text.Offset++;
        Element last = ReadElement();
        if (first.Character is null || last.Character is null || IsAtDashOfRange())
        {
            throw text.Invalid(
                start,
                "a range needs one character of its own at each end",
                "For the character '-', put it last in the brackets."
            );
        }

        if (first.Character > last.Character)
        {
            throw text.Invalid(start, $"the range {text.From(start).Text} runs backwards");
        }

        return CodePointSet.Range(first.Character.Value, last.Character.Value);
    }

    /// <summary>In <c>[\d]</c>, the <c>\d</c> is read as two characters, but it may be meant as any digit.</summary>
    private void DoubtEscape()
    {
        int start = text.Offset;
        bool looksLikeEscape = text.Rest is ['\\', 'd' or 'D' or 'w' or 'W' or 's' or 'S' or 't' or 'n', ..];
        if (!looksLikeEscape || text.Text[start - 1] == '\\')
        {
            return;
        }

        Piece escape = Piece.At(text.Ahead(Escapes.PrefixLength));
        doubts.Add(
            new Doubt(
                escape,
                "a backslash and a letter, as in grep",
                "Inside brackets, write 0-9, [:alnum:], [:space:] or the character itself.",
                "To keep this reading, put the backslash last in the brackets."
            )
        );
    }

    private Element ReadElement()
    {
        if (text.AtEnd)
        {
            throw text.InvalidAt(openingOffset, "this '[' is never closed");
        }

        if (text.Rest is ['[', ':' or '=' or '.', ..])
        {
            return ReadNamedElement();
        }

        int character = text.TakeCodePoint();
        return new Element(CodePointSet.Of(character), character);
    }

    private Element ReadNamedElement()
    {
        int start = text.Offset;
        Match match = NamedElement.Match(text.Text, start);
        if (!match.Success)
        {
            text.Offset += "[:".Length;
            throw text.Invalid(start, $"this '{text.From(start).Text}' is never closed", "A class reads: [[:digit:]]");
        }

        text.Offset += match.Length;
        string name = match.Groups["name"].Value;
        return match.Groups["kind"].Value switch
        {
            ":" when GrepClasses.Named(name) is { } set => new Element(set, Character: null),
            "." when name.Length == 1 => new Element(CodePointSet.Of(name[0]), name[0]),
            "=" when name.Length == 1 => new Element(CodePointSet.Of(name[0]), Character: null),
            _ => throw text.Invalid(start, $"unknown class {match.Value}"),
        };
    }

    /// <summary>A character or a class.</summary>
    /// <param name="Set">The characters that the element matches.</param>
    /// <param name="Character">The character. Null for a class, which cannot be an end of a range.</param>
    private readonly record struct Element(CodePointSet Set, int? Character);
}
