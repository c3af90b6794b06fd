using System.Text;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>The kinds of token in a GOLD file. <see cref="GoldScanner"/> names its regex groups after them.</summary>
internal enum GoldTokenKind
{
    /// <summary><c>"Name"</c></summary>
    Parameter,

    /// <summary><c>&lt;Name&gt;</c></summary>
    Rule,

    /// <summary><c>{Name}</c>, or the list of attributes after <c>@=</c>.</summary>
    SetName,

    /// <summary><c>[abc]</c></summary>
    Set,

    /// <summary>Letters, digits, underscores, dots and hyphens. So the minus between two sets is a word too.</summary>
    Word,

    /// <summary><c>'text'</c></summary>
    Quoted,

    /// <summary>One of <c>::= @= = | + * ? ( )</c>.</summary>
    Operator,
}

/// <summary>A token of the GOLD file itself. The terminals of its grammar are in <see cref="GoldTerminals"/>.</summary>
internal sealed record GoldToken(GoldTokenKind Kind, Location Location)
{
    /// <summary>The text without its brackets or quotes. GOLD writes a single quote as <c>''</c>.</summary>
    public string Text =>
        field ??= Kind switch
        {
            GoldTokenKind.Word or GoldTokenKind.Operator => Location.Text,
            GoldTokenKind.Quoted => Content == "" ? "'" : Content,
            GoldTokenKind.Set => RemoveQuotes(Content),
            _ => CollapseWhiteSpace(Content),
        };

    public bool IsTerminal => Kind is GoldTokenKind.Word or GoldTokenKind.Quoted;

    private string Content => Location.Text[1..^1];

    public bool Is(string operatorText) => Kind == GoldTokenKind.Operator && Text == operatorText;

    /// <summary>Returns whether this is a name without quotes that equals the given one, ignoring case.</summary>
    public bool IsWord(string name) => Kind == GoldTokenKind.Word && GoldNames.AreEqual(Text, name);

    // Inside a set, quotes protect characters: [a']'''] holds a, a closing bracket and a single quote.
    private static string RemoveQuotes(string setContent)
    {
        var members = new StringBuilder();
        bool isQuoted = false;
        foreach (string part in setContent.Split('\''))
        {
            members.Append(isQuoted && part == "" ? "'" : part);
            isQuoted = !isQuoted;
        }

        return members.ToString();
    }

    private static string CollapseWhiteSpace(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
