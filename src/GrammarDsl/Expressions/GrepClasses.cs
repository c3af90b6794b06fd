using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>The character classes of GNU grep, such as <c>[:alpha:]</c> and <c>\w</c>, over all of Unicode.</summary>
internal static class GrepClasses
{
    /// <summary>The characters of <c>\w</c>.</summary>
    public static CodePointSet Word => Alphanumeric.Union(CodePointSet.Of('_'));

    /// <summary>The characters of <c>\s</c>. As in the C library, a no-break space is not among them.</summary>
    public static CodePointSet Space =>
        UnicodeSets.Space.Except(CodePointSet.Of('\u0085', '\u00A0', '\u2007', '\u202F'));

    private static CodePointSet Digit => CodePointSet.Range('0', '9');

    /// <summary>The digits of other scripts count as letters, because only 0 to 9 may be digits.</summary>
    private static CodePointSet Alphabetic =>
        Category("L").Union(Category("Nl")).Union(UnicodeSets.Digit.Except(Digit));

    private static CodePointSet Alphanumeric => Alphabetic.Union(Digit);

    private static CodePointSet Control => Category("Cc").Union(CodePointSet.Range('\u2028', '\u2029'));

    private static CodePointSet Printable => Control.Complement();

    private static CodePointSet Graphic => Printable.Except(Space);

    /// <summary>The class that has a name such as "alpha". Null if there is no such class.</summary>
    public static CodePointSet? Named(string name) =>
        name switch
        {
            "alpha" => Alphabetic,
            "upper" => Category("Lu").Union(Category("Lt")),
            "lower" => Category("Ll").Union(CodePointSet.Of('ª', 'º')),
            "digit" => Digit,
            "alnum" => Alphanumeric,
            "xdigit" => Digit.Union(CodePointSet.FromRanges([('A', 'F'), ('a', 'f')])),
            "space" => Space,
            "blank" => Space.Except(Control).Union(CodePointSet.Of('\t')),
            "cntrl" => Control,
            "print" => Printable,
            "graph" => Graphic,
            "punct" => Graphic.Except(Alphanumeric).Except(Category("Cn")),
            _ => null,
        };

    private static CodePointSet Category(string name) => UnicodeSets.Named(name, ignoreCase: false)!;
}
