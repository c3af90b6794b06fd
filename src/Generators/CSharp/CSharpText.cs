using System.Globalization;
using System.Text;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Generators.CSharp;

/// <summary>Users' text as C#: literals, comments and names. Whatever the text, it stays text.</summary>
internal static class CSharpText
{
    private const int LongestComment = 100;

    private static readonly HashSet<string> Keywords =
    [
        .. (
            "abstract as base bool break byte case catch char checked class const continue decimal default delegate do "
            + "double else enum event explicit extern false finally fixed float for foreach goto if implicit in int "
            + "interface internal is lock long namespace new null object operator out override params private "
            + "protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch "
            + "this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while "
            + "__arglist __makeref __reftype __refvalue"
        ).Split(' '),
    ];

    public static string String(string? text) =>
        text is null ? "null" : $"\"{Wording.Visible(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    public static string Char(int ascii) =>
        ascii is '\'' or '\\' ? $"'\\{(char)ascii}'" : $"'{Wording.Visible($"{(char)ascii}")}'";

    /// <summary>Text for a <c>//</c> comment: on one line, and not too long.</summary>
    public static string Comment(string text)
    {
        int cut = text.Length <= LongestComment ? text.Length : LongestComment;
        cut -= cut < text.Length && char.IsLowSurrogate(text[cut]) ? 1 : 0;
        return Wording.Visible(text[..cut]) + (cut < text.Length ? " …" : "");
    }

    public static string Xml(string text) =>
        Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>A name as it stands, as far as C# allows: <c>@class</c>, <c>my_app</c>.</summary>
    public static string Identifier(string name)
    {
        string legal = string.Concat(
            name.EnumerateRunes().Select(rune => MarkNames.IsNamePart(rune) ? $"{rune}" : "_")
        );
        return Keywords.Contains(legal) ? $"@{legal}"
            : CanStart(legal) ? legal
            : $"_{legal}";
    }

    /// <summary>
    /// A name for a type or member: <c>select_list</c> gives <c>SelectList</c>. A legal name with a capital stays.
    /// </summary>
    public static string Pascal(string name, string otherwise)
    {
        if (name.Length > 0 && char.IsUpper(name[0]) && name.EnumerateRunes().All(MarkNames.IsNamePart))
        {
            return name;
        }

        var pascal = new StringBuilder();
        bool startsWord = true;
        foreach (Rune rune in name.EnumerateRunes())
        {
            bool kept = MarkNames.IsNamePart(rune) && rune.Value != '_';
            pascal.Append(!kept ? "" : $"{(startsWord ? Rune.ToUpperInvariant(rune) : rune)}");
            startsWord = !kept;
        }

        return CanStart(pascal.ToString()) ? pascal.ToString() : otherwise + pascal;
    }

    /// <summary>Items with commas between them, in lines of about a hundred columns.</summary>
    public static List<string> Wrap(IEnumerable<string> items, string separator = ",") =>
        Wording.Wrap(items, separator, width: 100);

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    private static bool CanStart(string name) => name.Length > 0 && (name[0] == '_' || char.IsLetter(name[0]));
}
