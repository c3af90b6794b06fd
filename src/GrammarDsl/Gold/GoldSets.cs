using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Evaluates the character sets of a GOLD grammar. An author's set is evaluated on its first use.</summary>
/// <param name="definitions">The author's sets. If a name is defined twice, GOLD keeps the first definition.</param>
/// <param name="mapsWindows1252">Whether the constants 128 to 159 also stand for that code page's characters.</param>
internal sealed class GoldSets(IEnumerable<GoldDefinition> definitions, bool mapsWindows1252)
{
    private const int Windows1252CodePage = 1252;

    // Only in this range does Windows-1252 differ from Unicode.
    private const int FirstMappedCode = 0x80;
    private const int LastMappedCode = 0x9F;

    private readonly Dictionary<string, GoldDefinition> _definitions = definitions
        .DistinctBy(definition => definition.Name, GoldNames.Comparer)
        .ToDictionary(definition => definition.Name, GoldNames.Comparer);

    private readonly OrderedDictionary<string, CodePointSet> _values = [];
    private readonly HashSet<string> _beingEvaluated = [];

    /// <summary>The author's sets that have been used.</summary>
    public IEnumerable<(string Name, CodePointSet Set)> UsedSets => _values.Select(set => (set.Key, set.Value));

    /// <summary>Returns the set for a token such as <c>[abc]</c>, <c>{Letter}</c> or <c>{HT, #48 .. #57}</c>.</summary>
    /// <exception cref="SyntaxException">The token is not a set, or it names an unknown or invalid set.</exception>
    public CodePointSet Evaluate(GoldToken token)
    {
        if (token.Kind == GoldTokenKind.Set)
        {
            return CodePointSet.Of(token.Text.EnumerateRunes().Select(rune => rune.Value));
        }

        if (token.Kind != GoldTokenKind.SetName)
        {
            throw new SyntaxException(
                token.Location,
                $"expected a set, such as [abc] or {{Letter}}, found {Wording.Excerpt(token.Location.Text)}"
            );
        }

        // The name of an author's set may contain a comma. Otherwise a comma separates the names in a list.
        string[] names = _definitions.ContainsKey(token.Text)
            ? [token.Text]
            : token.Text.Split(',', StringSplitOptions.TrimEntries);
        return names.Select(name => Resolve(name, token.Location)).Aggregate((union, set) => union.Union(set));
    }

    // For example, {#147} also matches the left double quotation mark, U+201C.
    private static CodePointSet WithWindows1252Characters(CodePointSet set)
    {
        CodePointSet mappedCodes = set.Intersect(CodePointSet.Range(FirstMappedCode, LastMappedCode));
        if (mappedCodes.IsEmpty)
        {
            return set;
        }

        byte[] bytes = [.. mappedCodes.Members.Select(code => (byte)code)];
        string characters = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252CodePage)!.GetString(bytes);
        return set.Union(CodePointSet.Of(characters.Select(character => (int)character)));
    }

    private CodePointSet Resolve(string name, Location use)
    {
        // An author's set hides a predefined set, except inside its own definition: {Letter} = {Letter} + [_].
        GoldDefinition? definition = _definitions.GetValueOrDefault(name);
        if (definition is not null && !_beingEvaluated.Contains(definition.Name))
        {
            NestingLimit.EnterGroup(_beingEvaluated.Count, use);
            return ValueOf(definition);
        }

        if (GoldPredefinedSets.ParseConstant(name) is { } constant)
        {
            return mapsWindows1252 ? WithWindows1252Characters(constant) : constant;
        }

        if (GoldPredefinedSets.Find(name) is { } predefined)
        {
            return predefined;
        }

        if (definition is not null)
        {
            throw new SyntaxException(use, $"the set '{name}' uses itself");
        }

        string suggestion = Spelling.DidYouMean(name, _definitions.Keys.Concat(GoldPredefinedSets.Names));
        throw new SyntaxException(use, $"no set is named '{name}'{suggestion}");
    }

    private CodePointSet ValueOf(GoldDefinition definition)
    {
        if (_values.TryGetValue(definition.Name, out CodePointSet? value))
        {
            return value;
        }

        // An error ends the reading of the file, so nothing has to be undone if the evaluation throws.
        _beingEvaluated.Add(definition.Name);
        value = EvaluateRightSide(definition);
        _beingEvaluated.Remove(definition.Name);
        _values.Add(definition.Name, value);
        return value;
    }

    // The tokens alternate between an operator and a set, as in "= {Letter} + [_] - [x]". They apply from left to right.
    private CodePointSet EvaluateRightSide(GoldDefinition definition)
    {
        CodePointSet result = CodePointSet.Empty;
        foreach (GoldToken[] pair in definition.Right.Prepend(definition.Operator).Chunk(2))
        {
            if (pair is not [{ Text: "=" or "+" or "-" } operation, GoldToken operand])
            {
                throw new SyntaxException(pair[0].Location, "a set is made of sets with + or - between them");
            }

            CodePointSet set = Evaluate(operand);
            result = operation.Text == "-" ? result.Except(set) : result.Union(set);
        }

        return result;
    }
}
