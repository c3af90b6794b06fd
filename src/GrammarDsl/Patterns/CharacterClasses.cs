using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Reads <c>[...]</c> and the escapes that stand for sets, as .NET's Regex does.</summary>
internal static class CharacterClasses
{
    /// <summary>Reads a class from its opening bracket on.</summary>
    public static CodePointSet Read(PatternText text, bool ignoreCase, int depth = 0)
    {
        int start = text.Offset++;
        bool negated = text.Take("^");
        List<(int First, int Last)> ranges = [];
        CodePointSet named = CodePointSet.Empty;
        CodePointSet subtracted = CodePointSet.Empty;
        for (bool first = true; first || !text.Take("]"); first = false)
        {
            if (text.AtEnd)
            {
                throw text.Invalid(start, "this '[' is never closed", @"For the character itself, write \[.");
            }

            if (!first && text.Rest.StartsWith("-["))
            {
                subtracted = ReadSubtraction(text, ignoreCase, depth);
            }
            else if (ReadNamed(text, ignoreCase) is { } set)
            {
                named = named.Union(set);
            }
            else
            {
                ranges.Add(ReadRange(text));
            }
        }

        CodePointSet listed = CodePointSet.FromRanges(ranges);
        if (!negated && ranges.Count > 0 && listed.IsEmpty && named.IsEmpty)
        {
            text.Doubt(
                text.From(start),
                "this class matches nothing, as half of a surrogate pair is not a character",
                @"A pattern reads whole code points. Write them as in [\U00010000-\U0010FFFF]."
            );
        }

        CodePointSet all = (ignoreCase ? CaseFolding.Close(listed) : listed).Union(named);
        return (negated ? all.Complement() : all).Except(subtracted);
    }

    /// <summary>Reads <c>\d</c>, <c>\p{L}</c> or the like, if that comes next.</summary>
    public static CodePointSet? ReadNamed(PatternText text, bool ignoreCase)
    {
        (int start, char letter) = (text.Offset, text.Peek(1));
        if (text.Peek() != '\\' || !"dDsSwWpP".Contains(letter))
        {
            return null;
        }

        text.Offset += 2;
        CodePointSet set = char.ToLowerInvariant(letter) switch
        {
            'd' => UnicodeSets.Digit,
            's' => UnicodeSets.Space,
            'w' => UnicodeSets.Word,
            _ => ReadProperty(text, start, ignoreCase),
        };
        return char.IsUpper(letter) ? set.Complement() : set;
    }

    private static CodePointSet ReadProperty(PatternText text, int start, bool ignoreCase)
    {
        const string Examples = @"Examples: \p{L} for a letter, \p{Lu} for a capital, \p{IsGreek} for a block.";
        string name = text.Take("{")
            ? text.TakeWhile(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
            : "";
        if (name.Length == 0 || !text.Take("}"))
        {
            throw text.Invalid(start, @"\p takes a name in braces", Examples);
        }

        CodePointSet set = UnicodeSets.Named(name, ignoreCase)
            ?? throw text.Invalid(start, $"unknown Unicode category or block '{name}'", Examples);
        bool isNegatedBlock = text.Text[start + 1] == 'P' && name.StartsWith("Is", StringComparison.Ordinal);
        if (ignoreCase && isNegatedBlock && !set.Equals(UnicodeSets.Named(name, ignoreCase: false)))
        {
            text.Doubt(
                text.From(start),
                "this leaves out the letters of the block in either case; .NET's Regex matches those that have a case "
                    + "outside the block",
                $@"In both, [^\p{{{name}}}] leaves them out."
            );
        }

        return set;
    }

    private static CodePointSet ReadSubtraction(PatternText text, bool ignoreCase, int depth)
    {
        int start = text.Offset++;
        CodePointSet set = Read(text, ignoreCase, Limits.Deeper(depth, text.From(start)));
        return text.Peek() == ']' || text.AtEnd
            ? set
            : throw text.Invalid(start, "a subtraction must come last in its class");
    }

    private static (int First, int Last) ReadRange(PatternText text)
    {
        int start = text.Offset;
        if (text.Take("[:") && text.TakeWhile(char.IsAsciiLetter).Length > 0 && text.Take(":]"))
        {
            throw text.Unsupported(start, "a POSIX class", @"Use .NET's sets, such as \d, \s, \w and \p{L}.");
        }

        text.Offset = start;
        int first = ReadCharacter(text);
        if (text.Peek() != '-' || text.Peek(1) is ']' or '[' || text.Rest.Length < 2)
        {
            return (first, first);
        }

        text.Offset++;
        if (ReadNamed(text, ignoreCase: false) is not null)
        {
            throw text.Invalid(start, "a range cannot end in a set of characters", @"For a hyphen, write \-.");
        }

        int last = ReadCharacter(text);
        // It stays a range, as earlier releases of convert wrote one so.
        if (first <= last && text.Text.AsSpan(start).StartsWith(@"\-"))
        {
            text.Doubt(
                text.From(start),
                @"this is read as a range from '-'; .NET's Regex starts no range at \-",
                @"For the range, start it with \x2D. For single characters, remove the second hyphen."
            );
        }

        return first <= last
            ? (first, last)
            : throw text.Invalid(
                start,
                $"the range {text.From(start).Text} runs backwards",
                @"For a hyphen, write \-."
            );
    }

    private static int ReadCharacter(PatternText text) =>
        text.Peek() == '\\' ? Escapes.Read(text) : text.TakeCodePoint();
}
