using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>The character sets that GOLD supplies: constants, named sets and Unicode blocks.</summary>
internal static partial class GoldPredefinedSets
{
    private const int DecimalBase = 10;
    private const int HexadecimalBase = 16;

    /// <summary>Each definition is a list of constants and of other names in this table.</summary>
    private static readonly Dictionary<string, string> Definitions = new(GoldNames.Comparer)
    {
        ["HT"] = "&9",
        ["LF"] = "&A",
        ["VT"] = "&B",
        ["FF"] = "&C",
        ["CR"] = "&D",
        ["Space"] = "&20",
        ["NBSP"] = "&A0",
        ["LS"] = "&2028",
        ["PS"] = "&2029",
        ["Euro Sign"] = "&20AC",
        ["Number"] = "&30..&39",
        ["Digit"] = "&30..&39",
        ["Letter"] = "&41..&5A, &61..&7A",
        ["AlphaNumeric"] = "Letter, Number",
        ["Printable"] = "&20..&7E, &A0",
        ["Letter Extended"] = "&C0..&D6, &D8..&F6, &F8..&FF",
        ["Printable Extended"] = "&A1..&FF",
        ["Whitespace"] = "&9..&D, &20, &A0",
        ["Control Codes"] = "&0..&1F, &7F..&9F",
        ["Formatting"] = "&200B..&200F, &202A..&202E, &2060..&2064, &206A..&206F, &FEFF, &FFF9..&FFFB",
        ["ANSI Mapped"] =
            "&152, &153, &160, &161, &178, &17D, &17E, &192, &2C6, &2DC, &2013, &2014, &2018..&201A, "
            + "&201C..&201E, &2020..&2022, &2026, &2030, &2039, &203A, &20AC, &2122",
        ["ANSI Printable"] = "Printable, Printable Extended, ANSI Mapped",
        ["All Latin"] = "Letter, Letter Extended, &AA, &B5, &BA, &100..&24F, &1E00..&1EFF, &2C60..&2C7F, &A720..&A7FF",
        ["All Space"] = "&20, &A0, &1680, &180E, &2000..&200A, &202F, &205F, &3000",
        ["All Newline"] = "&A, &D, &2028, &2029",
        ["All Whitespace"] = "All Space, All Newline, &9..&D, &85",
        // In GOLD these two sets stop at U+FFFF. Here they go on, so that a string can hold an emoji.
        ["All Printable"] =
            "&20..&7F, &A0..&200A, &2010..&2027, &202F..&205F, &2065..&2069, &2070..&FEFE, &FF00..&FFEF, "
            + "&10000..&10FFFF",
        ["All Valid"] = "&1..&FFEF, &10000..&10FFFF",
        // These are the Unicode blocks for which .NET has no name.
        ["Latin Extended"] = "&100..&24F",
        ["Arabic Supplement"] = "&750..&77F",
        ["NKo"] = "&7C0..&7FF",
        ["Samaritan"] = "&800..&83F",
        ["Ethiopic Supplement"] = "&1380..&139F",
        ["Unified Canadian Aboriginal Syllabics Extended"] = "&18B0..&18FF",
        ["New Tai Lue"] = "&1980..&19DF",
        ["Buginese"] = "&1A00..&1A1F",
        ["Tai Tham"] = "&1A20..&1AAF",
        ["Balinese"] = "&1B00..&1B7F",
        ["Sundanese"] = "&1B80..&1BBF",
        ["Lepcha"] = "&1C00..&1C4F",
        ["Ol Chiki"] = "&1C50..&1C7F",
        ["Vedic Extensions"] = "&1CD0..&1CFF",
        ["Phonetic Extensions Supplement"] = "&1D80..&1DBF",
        ["Combining Diacritical Marks Supplement"] = "&1DC0..&1DFF",
        ["Glagolitic"] = "&2C00..&2C5F",
        ["Latin Extended-C"] = "&2C60..&2C7F",
        ["Coptic"] = "&2C80..&2CFF",
        ["Georgian Supplement"] = "&2D00..&2D2F",
        ["Tifinagh"] = "&2D30..&2D7F",
        ["Ethiopic Extended"] = "&2D80..&2DDF",
        ["Cyrillic Extended-A"] = "&2DE0..&2DFF",
        ["Supplemental Punctuation"] = "&2E00..&2E7F",
        ["CJK Strokes"] = "&31C0..&31EF",
        ["Lisu"] = "&A4D0..&A4FF",
        ["Vai"] = "&A500..&A63F",
        ["Cyrillic Extended-B"] = "&A640..&A69F",
        ["Bamum"] = "&A6A0..&A6FF",
        ["Modifier Tone Letters"] = "&A700..&A71F",
        ["Latin Extended-D"] = "&A720..&A7FF",
        ["Syloti Nagri"] = "&A800..&A82F",
        ["Common Indic Number Forms"] = "&A830..&A83F",
        ["Phags-pa"] = "&A840..&A87F",
        ["Saurashtra"] = "&A880..&A8DF",
        ["Devanagari Extended"] = "&A8E0..&A8FF",
        ["Kayah Li"] = "&A900..&A92F",
        ["Rejang"] = "&A930..&A95F",
        ["Hangul Jamo Extended-A"] = "&A960..&A97F",
        ["Javanese"] = "&A980..&A9DF",
        ["Cham"] = "&AA00..&AA5F",
        ["Myanmar Extended-A"] = "&AA60..&AA7F",
        ["Tai Viet"] = "&AA80..&AADF",
        ["Meetei Mayek"] = "&ABC0..&ABFF",
        ["Hangul Jamo Extended-B"] = "&D7B0..&D7FF",
        ["Vertical Forms"] = "&FE10..&FE1F",
    };

    /// <summary>The names of the sets, except for the Unicode blocks that .NET knows.</summary>
    public static IEnumerable<string> Names => Definitions.Keys;

    public static CodePointSet AllNewline => EvaluateDefinition("All Newline");

    public static CodePointSet AllWhitespace => EvaluateDefinition("All Whitespace");

    [GeneratedRegex(@"^(?<bound>#[0-9]{1,7}|&[0-9A-Fa-f]{1,6})(\s*\.\.\s*(?<bound>#[0-9]{1,7}|&[0-9A-Fa-f]{1,6}))?$")]
    private static partial Regex Constant { get; }

    /// <summary>Returns the set with a name such as <c>Letter</c> or <c>Greek</c>, or null if there is none.</summary>
    public static CodePointSet? Find(string name) =>
        Definitions.ContainsKey(name) ? EvaluateDefinition(name) : FindUnicodeSet(name);

    /// <summary>
    /// Returns the set for a constant, or null if the text is not a valid constant. GOLD writes a decimal code as
    /// <c>#65</c>, a hexadecimal one as <c>&amp;41</c>, and a range as <c>#48 .. #57</c>.
    /// </summary>
    public static CodePointSet? ParseConstant(string text)
    {
        Match constant = Constant.Match(text);
        if (!constant.Success)
        {
            return null;
        }

        int[] bounds = [.. constant.Groups["bound"].Captures.Select(bound => ParseCode(bound.Value))];
        return bounds.Max() > CodePointSet.Last ? null : CodePointSet.Range(bounds.Min(), bounds.Max());
    }

    private static int ParseCode(string code) =>
        Convert.ToInt32(code[1..], code[0] == '#' ? DecimalBase : HexadecimalBase);

    private static CodePointSet EvaluateDefinition(string name) =>
        Definitions[name]
            .Split(", ")
            .Select(part => ParseConstant(part) ?? EvaluateDefinition(part))
            .Aggregate((union, set) => union.Union(set));

    // GOLD's {Greek and Coptic} is the block that .NET calls IsGreekandCoptic.
    private static CodePointSet? FindUnicodeSet(string name)
    {
        string joined = string.Concat(name.Split(' ').Select(CapitalizeAsInBlockName));
        if (joined == "AllLetters")
        {
            return UnicodeSets.Named("L", ignoreCase: false);
        }

        bool canBeBlockName = joined.All(character => char.IsAsciiLetterOrDigit(character) || character == '-');
        return canBeBlockName ? UnicodeSets.Named($"Is{joined}", ignoreCase: false) : null;
    }

    private static string CapitalizeAsInBlockName(string word) =>
        word is "and" or "for" or "" ? word : char.ToUpperInvariant(word[0]) + word[1..];
}
