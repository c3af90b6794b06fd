using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>
/// Reads a bracket expression of GNU grep. In it a backslash is itself, and so is a ']' that comes first.
/// </summary>
internal sealed partial class GrepBrackets(PatternText text, List<Doubt> doubts)
{
    public static CodePointSet Word => ClassOf("alnum")!.Union(CodePointSet.Of('_'));

    /// <summary>As in the C library, a no-break space is no space.</summary>
    public static CodePointSet Space =>
        UnicodeSets.Space.Except(CodePointSet.Of('\u0085', '\u00A0', '\u2007', '\u202F'));

    [GeneratedRegex(@"\G\[(?<kind>[:=.])(?<name>.*?)\k<kind>\]")]
    private static partial Regex Named { get; }

    /// <summary>What grep refuses as a class that lacks its outer brackets.</summary>
    [GeneratedRegex(@"\G:(?<name>:*[^-:\[\]][^-\[\]]*):\]")]
    private static partial Regex BareClass { get; }

    private static CodePointSet Digits => CodePointSet.Range('0', '9');

    /// <summary>Reads from after the '[' at an offset.</summary>
    public CodePointSet Read(int start)
    {
        bool negated = text.Take("^");
        if (BareClass.Match(text.Text, text.Offset) is { Success: true } bare)
        {
            text.Offset += bare.Length;
            throw text.Invalid(
                start,
                "a class name needs brackets around it",
                $"Write [{(negated ? "^" : "")}[:{bare.Groups["name"].Value}:]]."
            );
        }

        CodePointSet set = CodePointSet.Empty;
        do
        {
            set = set.Union(ReadMember(start));
        } while (!text.Take("]"));
        return negated ? set.Complement() : set;
    }

    private static CodePointSet Category(string name) => UnicodeSets.Named(name, ignoreCase: false)!;

    private static CodePointSet? ClassOf(string name) =>
        name switch
        {
            "alpha" => Category("L").Union(Category("Nl")).Union(UnicodeSets.Digit.Except(Digits)),
            "upper" => Category("Lu").Union(Category("Lt")),
            "lower" => Category("Ll").Union(CodePointSet.Of('ª', 'º')),
            "digit" => Digits,
            "alnum" => ClassOf("alpha")!.Union(Digits),
            "xdigit" => Digits.Union(CodePointSet.FromRanges([('A', 'F'), ('a', 'f')])),
            "space" => Space,
            "blank" => Space.Except(ClassOf("cntrl")!).Union(CodePointSet.Of('\t')),
            "cntrl" => Category("Cc").Union(CodePointSet.Range('\u2028', '\u2029')),
            "print" => ClassOf("cntrl")!.Complement(),
            "graph" => ClassOf("print")!.Except(Space),
            "punct" => ClassOf("graph")!.Except(ClassOf("alnum")!).Except(Category("Cn")),
            _ => null,
        };

    private bool IsAtRangeDash() => text.Rest is ['-', not ']', ..];

    private CodePointSet ReadMember(int bracket)
    {
        int start = text.Offset;
        if (
            text.Rest is ['\\', 'd' or 'D' or 'w' or 'W' or 's' or 'S' or 't' or 'n', ..]
            && text.Text[start - 1] != '\\'
        )
        {
            text.Offset += 2;
            doubts.Add(
                new Doubt(
                    Doubt.TextAt(text.From(start)),
                    "a backslash and a letter, as in grep",
                    "Inside brackets, write 0-9, [:alnum:], [:space:] or the character itself.",
                    "To keep this reading, put the backslash last in the brackets."
                )
            );
            text.Offset = start;
        }

        (CodePointSet member, int? first) = ReadElement(bracket);
        if (!IsAtRangeDash())
        {
            return member;
        }

        text.Offset++;
        int? last = ReadElement(bracket).Character;
        if (first is null || last is null || IsAtRangeDash())
        {
            throw text.Invalid(
                start,
                "a range needs one character of its own at each end",
                "For the character '-', put it last in the brackets."
            );
        }

        return first <= last
            ? CodePointSet.Range(first.Value, last.Value)
            : throw text.Invalid(start, $"the range {text.From(start).Text} runs backwards");
    }

    /// <summary>A character or a class. Only a character can be an end of a range.</summary>
    private (CodePointSet Set, int? Character) ReadElement(int bracket)
    {
        int start = text.Offset;
        if (text.AtEnd)
        {
            throw text.Invalid(text.Offset = bracket, "this '[' is never closed");
        }

        if (text.Rest is not ['[', ':' or '=' or '.', ..])
        {
            int character = text.TakeCodePoint();
            return (CodePointSet.Of(character), character);
        }

        Match named = Named.Match(text.Text, start);
        if (!named.Success)
        {
            text.Offset += 2;
            throw text.Invalid(start, $"this '{text.From(start).Text}' is never closed", "A class reads: [[:digit:]]");
        }

        text.Offset += named.Length;
        string name = named.Groups["name"].Value;
        return (named.Groups["kind"].Value, name) switch
        {
            (":", _) when ClassOf(name) is { } set => (set, null),
            (".", [char only]) => (CodePointSet.Of(only), only),
            ("=", [char only]) => (CodePointSet.Of(only), null),
            _ => throw text.Invalid(start, $"unknown class {named.Value}"),
        };
    }
}
