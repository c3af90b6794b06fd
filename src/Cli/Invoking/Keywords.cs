using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Cli.Invoking;

/// <summary>Makes the options whose value is one of a few words, or a count.</summary>
internal static partial class Keywords
{
    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak { get; }

    /// <summary>How the command line writes an enum's member: <c>RemoveUnit</c> is <c>remove-unit</c>.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => WordBreak.Replace(value.ToString(), "-").ToLowerInvariant();

    /// <summary>An option that takes one of some members of an enum; by default, any member.</summary>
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

    /// <summary>An option that takes one of some values, each of which has a keyword.</summary>
    public static Option<T?> Choice<T>(string name, string description, T[] values, Converter<T, string> keywordOf)
        where T : class
    {
        string[] keywords = Array.ConvertAll(values, keywordOf);
        return new Option<T?>(name)
        {
            Description = description,
            HelpName = string.Join('|', keywords),
            CustomParser = result =>
                IndexOf(result, result.Tokens[0].Value, name, keywords) is { } index ? values[index] : null,
        };
    }

    public static Option<int> Count(
        string name,
        string description,
        int byDefault,
        int min = 1,
        int max = int.MaxValue
    ) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => byDefault,
            CustomParser = result => ParseCount(result, name, min, max),
        };

    public static Option<int?> OptionalCount(string name, string description, int min, int max = int.MaxValue) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result => ParseCount(result, name, min, max),
        };

    /// <summary>
    /// The member that a word names. If it names none, this adds an error to the result and returns null.
    /// </summary>
    public static T? Parse<T>(SymbolResult result, string word, string name, T[] allowed)
        where T : struct, Enum =>
        IndexOf(result, word, name, [.. allowed.Select(Of)]) is { } index ? allowed[index] : null;

    private static int? IndexOf(SymbolResult result, string word, string name, string[] keywords)
    {
        int index = Array.IndexOf(keywords, word.ToLowerInvariant());
        if (index >= 0)
        {
            return index;
        }

        result.AddError(
            $"{name} takes {Wording.List(keywords, "or")}, not '{word}'{Spelling.DidYouMean(word, keywords)}"
        );
        return null;
    }

    private static int ParseCount(ArgumentResult result, string name, int min, int max)
    {
        string text = result.Tokens[0].Value;
        bool isNumber = int.TryParse(text, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out int count);
        if (!isNumber || count < min || count > max)
        {
            result.AddError($"{name} takes a whole number from {min} to {max}, not '{text}'");
        }

        return count;
    }
}
