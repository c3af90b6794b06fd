using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Reads <c>[...]</c> and the escapes that stand for sets, as .NET's Regex does.</summary>
internal static class CharacterClasses
{
    private const string HyphenAdvice = @"For a hyphen, write \-.";
    private const string PropertyExamples =
        @"Examples: \p{L} for a letter, \p{Lu} for a capital, \p{IsGreek} for a block.";

    /// <summary>Reads the class whose opening bracket is at the current offset.</summary>
    /// <param name="text">The pattern.</param>
    /// <param name="ignoreCase">Whether the class also matches the other case of its letters.</param>
    /// <param name="depth">The number of classes that this one is nested in, as a subtraction.</param>
    public static CodePointSet Read(PatternText text, bool ignoreCase, int depth = 0)
    {
        int start = text.Offset;
        text.Take("[");
        bool isNegated = text.Take("^");
        List<(int First, int Last)> ranges = [];
        CodePointSet namedSets = CodePointSet.Empty;
        CodePointSet subtracted = CodePointSet.Empty;

        // In .NET, a closing bracket that comes first is a member, as in []a]. So there is at least one member.
        int firstMember = text.Offset;
        do
        {
            if (text.AtEnd)
            {
                throw text.Invalid(start, "this '[' is never closed", @"For the character itself, write \[.");
            }

            if (text.Offset > firstMember && text.Rest.StartsWith("-["))
            {
                subtracted = ReadSubtraction(text, ignoreCase, depth);
            }
            else if (TryReadNamedSet(text, ignoreCase) is { } set)
            {
                namedSets = namedSets.Union(set);
            }
            else
            {
                ranges.Add(ReadRange(text));
            }
        } while (!text.Take("]"));

        // A set never contains a surrogate, so a class that lists only surrogates is empty.
        CodePointSet listed = CodePointSet.FromRanges(ranges);
        if (!isNegated && ranges.Count > 0 && listed.IsEmpty && namedSets.IsEmpty)
        {
            WarnOfOnlySurrogates(text, start);
        }

        // .NET negates first and subtracts afterwards, so [^a-[b]] matches neither a nor b.
        CodePointSet members = (ignoreCase ? CaseFolding.Close(listed) : listed).Union(namedSets);
        return (isNegated ? members.Complement() : members).Except(subtracted);
    }

    /// <summary>Reads an escape such as <c>\d</c> or <c>\p{L}</c>. Returns null if something else comes next.</summary>
    public static CodePointSet? TryReadNamedSet(PatternText text, bool ignoreCase)
    {
        int start = text.Offset;
        char letter = text.Peek(1);
        if (text.Peek() != '\\' || !"dDsSwWpP".Contains(letter))
        {
            return null;
        }

        // A capital letter negates the set: \D is everything except \d.
        bool isNegated = char.IsUpper(letter);
        text.Offset += Escapes.PrefixLength;
        CodePointSet set = char.ToLowerInvariant(letter) switch
        {
            'd' => UnicodeSets.Digit,
            's' => UnicodeSets.Space,
            'w' => UnicodeSets.Word,
            _ => ReadProperty(text, start, ignoreCase, isNegated),
        };
        return isNegated ? set.Complement() : set;
    }

    private static void WarnOfOnlySurrogates(PatternText text, int start) =>
        text.Doubt(
            text.From(start),
            "this class matches nothing, as half of a surrogate pair is not a character",
            @"A pattern reads whole code points. Write them as in [\U00010000-\U0010FFFF]."
        );

    /// <summary>
    /// Reads the <c>{Name}</c> after <c>\p</c> or <c>\P</c>, and returns its set before any negation.
    /// </summary>
    private static CodePointSet ReadProperty(PatternText text, int start, bool ignoreCase, bool isNegated)
    {
        string name = text.Take("{") ? text.TakeWhile(IsPartOfPropertyName) : "";
        if (name == "" || !text.Take("}"))
        {
            throw text.Invalid(start, @"\p takes a name in braces", PropertyExamples);
        }

        CodePointSet? set = UnicodeSets.Named(name, ignoreCase);
        if (set is null)
        {
            throw text.Invalid(start, $"unknown Unicode category or block '{name}'", PropertyExamples);
        }

        // For (?i)\P{IsGreek}, .NET negates the block and then adds the other cases. Here the order is the opposite.
        // The results differ if a letter of the block has its other case outside the block.
        bool isNegatedBlock = isNegated && name.StartsWith("Is", StringComparison.Ordinal);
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

    private static bool IsPartOfPropertyName(char character) =>
        char.IsAsciiLetterOrDigit(character) || character == '-';

    /// <summary>Reads the <c>-[aeiou]</c> in <c>[a-z-[aeiou]]</c>.</summary>
    private static CodePointSet ReadSubtraction(PatternText text, bool ignoreCase, int depth)
    {
        int start = text.Offset;
        text.Take("-");
        CodePointSet set = Read(text, ignoreCase, NestingLimit.EnterGroup(depth, text.From(start)));
        if (!text.AtEnd && text.Peek() != ']')
        {
            throw text.Invalid(start, "a subtraction must come last in its class");
        }

        return set;
    }

    /// <summary>Reads a range such as <c>a-z</c>, or one character as a range of its own.</summary>
    private static (int First, int Last) ReadRange(PatternText text)
    {
        RefusePosixClass(text);
        int start = text.Offset;
        int first = ReadCharacter(text);

        // In [a-] the hyphen is a member, and in [a-[b]] it starts a subtraction.
        bool isRange = text.Rest is ['-', not (']' or '['), ..];
        if (!isRange)
        {
            return (first, first);
        }

        text.Take("-");
        if (TryReadNamedSet(text, ignoreCase: false) is not null)
        {
            throw text.Invalid(start, "a range cannot end in a set of characters", HyphenAdvice);
        }

        int last = ReadCharacter(text);
        if (first > last)
        {
            throw text.Invalid(start, $"the range {text.From(start).Text} runs backwards", HyphenAdvice);
        }

        // .NET reads [\--9] as three characters. Here it is a range, because earlier releases of the convert command
        // wrote a range from the hyphen in this way.
        if (text.Text.AsSpan(start).StartsWith(@"\-"))
        {
            text.Doubt(
                text.From(start),
                @"this is read as a range from '-'; .NET's Regex starts no range at \-",
                @"For the range, start it with \x2D. For single characters, remove the second hyphen."
            );
        }

        return (first, last);
    }

    /// <summary>Throws if text such as <c>[:alpha:]</c> comes next. Otherwise the offset stays.</summary>
    private static void RefusePosixClass(PatternText text)
    {
        int start = text.Offset;
        if (text.Take("[:") && text.TakeWhile(char.IsAsciiLetter) != "" && text.Take(":]"))
        {
            throw text.Unsupported(start, "a POSIX class", @"Use .NET's sets, such as \d, \s, \w and \p{L}.");
        }

        text.Offset = start;
    }

    private static int ReadCharacter(PatternText text) =>
        text.Peek() == '\\' ? Escapes.Read(text) : text.TakeCodePoint();
}
