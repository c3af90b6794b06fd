using System.Globalization;
using System.Text;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Generators.CSharp.Source;

/// <summary>
/// Formats the author's text as C# literals, comments and names. No text can end its literal or comment early, or
/// change how the code around it is displayed.
/// </summary>
internal static class CSharpText
{
    private const int MaxCommentLength = 100;
    private const int LineWidth = 100;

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

    public static string String(string? text)
    {
        if (text is null)
        {
            return "null";
        }

        string escaped = text.Replace("\\", "\\\\").Replace("\"", "\\\"");
        return $"\"{Wording.Visible(escaped)}\"";
    }

    public static string Char(int ascii)
    {
        string text = ((char)ascii).ToString();
        return ascii is '\'' or '\\' ? $"'\\{text}'" : $"'{Wording.Visible(text)}'";
    }

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Returns text for a <c>//</c> comment: invisible characters are escaped, and long text is cut.</summary>
    public static string Comment(string text)
    {
        if (text.Length <= MaxCommentLength)
        {
            return Wording.Visible(text);
        }

        bool splitsSurrogatePair = char.IsLowSurrogate(text[MaxCommentLength]);
        int length = splitsSurrogatePair ? MaxCommentLength - 1 : MaxCommentLength;
        return Wording.Visible(text[..length]) + " …";
    }

    /// <summary>Like <see cref="Comment"/>, but cuts the start of long text if that keeps an offset in view.</summary>
    public static string CommentAround(string text, int offset)
    {
        if (text.Length <= MaxCommentLength || offset < MaxCommentLength * 3 / 4)
        {
            return Comment(text);
        }

        int start = offset - (MaxCommentLength / 2);
        if (char.IsLowSurrogate(text[start]))
        {
            start++;
        }

        return "… " + Comment(text[start..]);
    }

    /// <summary>Returns text for a documentation comment.</summary>
    public static string Xml(string text) =>
        Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>
    /// Changes a name as little as C# requires: <c>class</c> gives <c>@class</c>, and <c>my-app</c> gives
    /// <c>my_app</c>.
    /// </summary>
    public static string Identifier(string name)
    {
        string legal = IdentifierPart(name);
        if (Keywords.Contains(legal))
        {
            return $"@{legal}";
        }

        return StartsLikeIdentifier(legal) ? legal : $"_{legal}";
    }

    /// <summary>Replaces each character that an identifier cannot contain by an underscore.</summary>
    public static string IdentifierPart(string name)
    {
        var legal = new StringBuilder();
        foreach (Rune rune in name.EnumerateRunes())
        {
            legal.Append(MarkNames.IsNamePart(rune) ? rune.ToString() : "_");
        }

        return legal.ToString();
    }

    /// <summary>
    /// Returns a name for a type or member: <c>select_list</c> gives <c>SelectList</c>. A legal name that starts with
    /// a capital is not changed.
    /// </summary>
    /// <param name="name">Any text.</param>
    /// <param name="fallbackPrefix">
    /// What to put first if the result would be empty, or would start with a digit.
    /// </param>
    public static string Pascal(string name, string fallbackPrefix)
    {
        bool startsWithCapital = name.Length > 0 && char.IsUpper(name[0]);
        if (startsWithCapital && name.EnumerateRunes().All(MarkNames.IsNamePart))
        {
            return name;
        }

        string joined = JoinCapitalizedWords(name);
        return StartsLikeIdentifier(joined) ? joined : fallbackPrefix + joined;
    }

    /// <summary>Joins items with a separator, and breaks the result into lines of about a hundred columns.</summary>
    public static List<string> Wrap(IEnumerable<string> items, string separator = ",") =>
        Wording.Wrap(items, separator, LineWidth);

    private static string JoinCapitalizedWords(string text)
    {
        var joined = new StringBuilder();
        bool startsWord = true;
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isInWord = MarkNames.IsNamePart(rune) && rune.Value != '_';
            if (isInWord)
            {
                Rune letter = startsWord ? Rune.ToUpperInvariant(rune) : rune;
                joined.Append(letter.ToString());
            }

            startsWord = !isInWord;
        }

        return joined.ToString();
    }

    private static bool StartsLikeIdentifier(string name) =>
        name.Length > 0 && (name[0] == '_' || char.IsLetter(name[0]));
}
