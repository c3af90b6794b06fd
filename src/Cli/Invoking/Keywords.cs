using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Cli.Invoking;

/// <summary>Options whose value is one of a few words, or a count.</summary>
internal static partial class Keywords
{
    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak { get; }

    /// <summary>How the command line spells an enum's member: <c>remove-unit</c>.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => WordBreak.Replace(value.ToString(), "-").ToLowerInvariant();

    public static Option<T?> Option<T>(string name, string description, params T[] allowed)
        where T : struct, Enum
    {
        allowed = allowed is [] ? Enum.GetValues<T>() : allowed;
        return new Option<T?>(name)
        {
            Description = description,
            HelpName = string.Join('|', allowed.Select(Of)),
            CustomParser = result => Parse(result, result.Tokens[0].Value, name, allowed),
        };
    }

    public static Option<int> Count(
        string name,
        string description,
        int byDefault,
        int least = 1,
        int most = int.MaxValue
    ) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => byDefault,
            CustomParser = result => ParseCount(result, name, least, most),
        };

    public static Option<int?> OptionalCount(string name, string description, int least, int most = int.MaxValue) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result => ParseCount(result, name, least, most),
        };

    public static T? Parse<T>(SymbolResult result, string word, string name, T[] allowed)
        where T : struct, Enum
    {
        string[] words = [.. allowed.Select(Of)];
        int found = Array.IndexOf(words, word.ToLowerInvariant());
        if (found < 0)
        {
            result.AddError(
                $"{name} takes {Wording.List(words, "or")}, not '{word}'{Spelling.DidYouMean(word, words)}"
            );
        }

        return found < 0 ? null : allowed[found];
    }

    private static int ParseCount(ArgumentResult result, string name, int least, int most)
    {
        string text = result.Tokens[0].Value;
        if (
            !int.TryParse(text, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out int count)
            || count < least
            || count > most
        )
        {
            result.AddError($"{name} takes a whole number from {least} to {most}, not '{text}'");
        }

        return count;
    }
}
