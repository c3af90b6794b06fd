using System.Globalization;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The kinds of token in a Yacc file. <see cref="YaccScanner"/> names its regex groups after them.</summary>
internal enum YaccTokenKind
{
    Name,
    Number,

    /// <summary><c>'+'</c></summary>
    Character,

    /// <summary><c>"&lt;="</c></summary>
    String,

    /// <summary><c>%token</c></summary>
    Directive,

    /// <summary><c>%%</c></summary>
    Divider,

    /// <summary><c>%{ ... %}</c></summary>
    Prologue,

    /// <summary><c>{ ... }</c></summary>
    Code,

    /// <summary><c>&lt;type&gt;</c></summary>
    Tag,

    /// <summary><c>[name]</c></summary>
    Label,

    /// <summary>The unquoted file name of GPPG's <c>%output=Parser.cs</c>.</summary>
    Path,

    /// <summary>Any other character, such as <c>:</c> or <c>|</c>.</summary>
    Punctuation,

    /// <summary>The end of the file, or the second <c>%%</c>.</summary>
    End,
}

/// <summary>A token of the Yacc file itself. The terminals of its grammar are in <see cref="YaccTerminals"/>.</summary>
internal sealed record YaccToken(YaccTokenKind Kind, Location Location)
{
    private const string HexPrefix = "0x";

    public string Text => field ??= Location.Text;

    /// <summary>Whether the token can stand for a terminal or a nonterminal.</summary>
    public bool IsSymbol => Kind is YaccTokenKind.Name or YaccTokenKind.Character or YaccTokenKind.String;

    /// <summary>
    /// The value of a decimal or hexadecimal number. It is null for any other token, and for a number that is too
    /// large.
    /// </summary>
    public int? Number
    {
        get
        {
            bool isHex = Text.StartsWith(HexPrefix, StringComparison.OrdinalIgnoreCase);
            string digits = isHex ? Text[HexPrefix.Length..] : Text;
            NumberStyles style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
            bool isNumber = int.TryParse(digits, style, CultureInfo.InvariantCulture, out int value);
            return isNumber && value >= 0 ? value : null;
        }
    }

    public bool Is(string punctuation) => Kind == YaccTokenKind.Punctuation && Text == punctuation;
}
