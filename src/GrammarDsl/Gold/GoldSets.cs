using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>The character sets of a GOLD grammar: predefined ones, constants, and the author's own.</summary>
/// <param name="definitions">The author's sets.</param>
/// <param name="mapsWindows1252">Whether the constants 128 to 159 also stand for that code page's characters.</param>
internal sealed partial class GoldSets(IEnumerable<GoldDefinition> definitions, bool mapsWindows1252)
{
    private readonly Dictionary<string, GoldDefinition> _own = definitions
        .DistinctBy(set => set.Name, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(set => set.Name, StringComparer.OrdinalIgnoreCase);

    private readonly OrderedDictionary<string, CodePointSet> _values = [];
    private readonly HashSet<string> _open = [];

    /// <summary>The author's sets that have been used.</summary>
    public IEnumerable<(string Name, CodePointSet Set)> Named => _values.Select(set => (set.Key, set.Value));

    [GeneratedRegex(@"^(?<end>#[0-9]{1,7}|&[0-9A-Fa-f]{1,6})(\s*\.\.\s*(?<end>#[0-9]{1,7}|&[0-9A-Fa-f]{1,6}))?$")]
    private static partial Regex Constant { get; }

    public static CodePointSet Standard(string name) =>
        GoldPredefinedSets
            .Definitions[name]
            .Split(", ")
            .Select(item => ConstantOf(item) ?? Standard(item))
            .Aggregate((one, other) => one.Union(other));

    /// <exception cref="SyntaxException">The token is no set.</exception>
    public CodePointSet Of(GoldToken token) =>
        token.Kind switch
        {
            GoldKind.Set => CodePointSet.Of(token.Text.EnumerateRunes().Select(rune => rune.Value)),
            GoldKind.SetName when _own.ContainsKey(token.Text) => Find(token.Text, token),
            GoldKind.SetName => token
                .Text.Split(',', StringSplitOptions.TrimEntries)
                .Select(name => Find(name, token))
                .Aggregate((one, other) => one.Union(other)),
            _ => throw new SyntaxException(
                token.Location,
                $"expected a set, such as [abc] or {{Letter}}, found {Wording.Excerpt(token.Location.Text)}"
            ),
        };

    private static CodePointSet? ConstantOf(string text)
    {
        int[] ends =
        [
            .. Constant
                .Match(text)
                .Groups["end"]
                .Captures.Select(end => Convert.ToInt32(end.Value[1..], end.Value[0] == '#' ? 10 : 16)),
        ];
        return ends is [] || ends.Max() > CodePointSet.Last ? null : CodePointSet.Range(ends.Min(), ends.Max());
    }

    private static CodePointSet WithWindows1252(CodePointSet set)
    {
        byte[] codes = [.. set.Intersect(CodePointSet.Range(0x80, 0x9F)).Members.Select(code => (byte)code)];
        if (codes.Length == 0)
        {
            return set;
        }

        string mapped = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(codes);
        return set.Union(CodePointSet.Of(mapped.Select(letter => (int)letter)));
    }

    // A set's own definition may use the predefined one that it hides.
    private CodePointSet Find(string name, GoldToken use)
    {
        if (_own.TryGetValue(name, out GoldDefinition? own) && !_open.Contains(own.Name))
        {
            Limits.Deeper(_open.Count, use.Location);
            return _values.GetValueOrDefault(own.Name) ?? (_values[own.Name] = Evaluate(own));
        }

        if (ConstantOf(name) is { } constant)
        {
            return mapsWindows1252 ? WithWindows1252(constant) : constant;
        }

        return (GoldPredefinedSets.Definitions.ContainsKey(name) ? Standard(name) : null)
            ?? UnicodeSet(name)
            ?? throw new SyntaxException(
                use.Location,
                own is null
                    ? $"no set is named '{name}'{Spelling.DidYouMean(name, _own.Keys.Concat(GoldPredefinedSets.Definitions.Keys))}"
                    : $"the set '{name}' uses itself"
            );
    }

    private static CodePointSet? UnicodeSet(string name)
    {
        string joined = string.Concat(
            name.Split(' ')
                .Select(word => word is "and" or "for" or "" ? word : char.ToUpperInvariant(word[0]) + word[1..])
        );
        return joined == "AllLetters" ? UnicodeSets.Named("L", ignoreCase: false)
            : joined.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
                ? UnicodeSets.Named($"Is{joined}", ignoreCase: false)
            : null;
    }

    private CodePointSet Evaluate(GoldDefinition definition)
    {
        _open.Add(definition.Name);
        try
        {
            CodePointSet set = CodePointSet.Empty;
            foreach (GoldToken[] step in definition.Right.Prepend(definition.Sign).Chunk(2))
            {
                if (step is not [{ Text: "=" or "+" or "-" } sign, GoldToken operand])
                {
                    throw new SyntaxException(step[0].Location, "a set is made of sets with + or - between them");
                }

                set = sign.Text == "-" ? set.Except(Of(operand)) : set.Union(Of(operand));
            }

            return set;
        }
        finally
        {
            _open.Remove(definition.Name);
        }
    }
}
