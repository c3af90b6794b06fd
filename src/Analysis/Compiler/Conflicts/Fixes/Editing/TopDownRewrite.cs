using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>
/// Rewrites one rule for a top-down parser, by the textbook's steps: substitution of the rules that it starts
/// with, removal of direct left recursion, and left factoring. None changes the language, or the number of trees.
/// </summary>
internal sealed partial class TopDownRewrite
{
    private const int MaxAlternatives = 40;

    private readonly RuleText _text;
    private readonly Symbol _rule;
    private readonly HashSet<string> _takenNames;
    private readonly List<(string Name, List<string[]> Alternatives)> _rules = [];
    private List<Element[]> _alternatives;

    /// <param name="text">The grammar.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="takenNames">The spellings that a new rule must not have.</param>
    public TopDownRewrite(RuleText text, Symbol rule, IEnumerable<string> takenNames)
    {
        _text = text;
        _rule = rule;
        _takenNames = [.. takenNames];
        _alternatives = [.. text.AlternativesOf(rule).Select(alternative => alternative.Body.Parts.ToArray())];
    }

    /// <summary>The rules that have been substituted.</summary>
    public HashSet<Symbol> Inlined { get; } = [];

    public bool IsLeftRecursive => _alternatives.Exists(alternative => FirstSymbolOf(alternative) == _rule);

    /// <summary>
    /// The rules that <see cref="Write"/> last wrote, each alternative as the spellings of its items.
    /// </summary>
    public IReadOnlyList<(string Name, List<string[]> Alternatives)> Rules => _rules;

    [GeneratedRegex(@"^(\w+|'(\\.|[^'\\])*')$")]
    private static partial Regex SingleSymbol { get; }

    /// <summary>
    /// Inlines the rules that alternatives start with. Returns false if there is none, or if the result is too large.
    /// </summary>
    public bool Substitute(Func<Symbol, bool> isInvolved)
    {
        List<Element[]> result = [];
        bool changed = false;
        foreach (Element[] alternative in _alternatives)
        {
            if (FirstSymbolOf(alternative) is { } first && first != _rule && _text.IsPlain(first) && isInvolved(first))
            {
                result.AddRange(
                    _text
                        .AlternativesOf(first)
                        .Select(substituted => substituted.Body.Parts.Concat(alternative[1..]).ToArray())
                );
                Inlined.Add(first);
                changed = true;
            }
            else
            {
                result.Add(alternative);
            }
        }

        _alternatives = result;
        return changed && result.Count <= MaxAlternatives;
    }

    /// <summary>
    /// The new text of the rule. Returns null if two alternatives are the same, or the rule derives itself.
    /// </summary>
    public string? Write()
    {
        ILookup<bool, string[]> recursive = _alternatives.ToLookup(
            alternative => FirstSymbolOf(alternative) == _rule,
            alternative => alternative.Select(_text.Spell).ToArray()
        );
        List<string[]> bases = [.. recursive[false]];
        List<string[]> tails = [.. recursive[true].Select(alternative => alternative[1..])];
        if (bases is [] || tails.Exists(tail => tail is []) || HasDuplicates(bases) || HasDuplicates(tails))
        {
            return null;
        }

        _rules.Clear();
        List<string[]> own = [];
        _rules.Add((_text.Definition[_rule].Spelling, own));
        if (tails is [])
        {
            own.AddRange(Factor(bases));
        }
        else if (_text.HasGroups)
        {
            // A -> A x | b becomes A -> b x*.
            List<string[]> starts = Factor(bases);
            own.Add([.. starts.Count == 1 ? starts[0] : [Group(starts)], $"{Parenthesize(Factor(tails))}*"]);
        }
        else
        {
            // A -> A x | b becomes A -> b A' and A' -> x A' | ε.
            (string rest, List<string[]> restAlternatives) = AddRule();
            own.AddRange(Factor(bases.ConvertAll<string[]>(start => [.. start, rest])));
            restAlternatives.AddRange(Factor([.. tails.ConvertAll<string[]>(tail => [.. tail, rest]), []]));
        }

        return string.Join(
            '\n',
            _rules.Select(rule => _text.Rule(rule.Name, rule.Alternatives.Select(_text.Sequence)))
        );
    }

    private static Symbol? FirstSymbolOf(Element[] alternative) =>
        alternative is [Element.Reference first, ..] ? first.Symbol : null;

    private static bool HasDuplicates(List<string[]> alternatives) =>
        alternatives.DistinctBy(alternative => string.Join('\n', alternative)).Count() < alternatives.Count;

    /// <summary>
    /// Left factoring. What follows a common prefix becomes a group, or a new rule if the notation has no groups.
    /// </summary>
    private List<string[]> Factor(List<string[]> alternatives)
    {
        List<string[]> factored = [];
        foreach (
            IGrouping<string?, string[]> sameStart in alternatives.GroupBy(alternative => alternative.FirstOrDefault())
        )
        {
            string[] first = sameStart.First();
            if (sameStart.Count() == 1)
            {
                factored.Add(first);
                continue;
            }

            int shared = sameStart.Min(alternative => alternative.AsSpan().CommonPrefixLength(first));

            // The empty remainder comes last, so that the default in a conflict is to continue reading.
            List<string[]> rests =
            [
                .. sameStart.Select(alternative => alternative[shared..]).OrderBy(rest => rest is []),
            ];
            if (_text.HasGroups)
            {
                factored.Add([.. first[..shared], Group(Factor(rests))]);
            }
            else
            {
                (string name, List<string[]> restAlternatives) = AddRule();
                restAlternatives.AddRange(Factor(rests));
                factored.Add([.. first[..shared], name]);
            }
        }

        return factored;
    }

    private string Group(List<string[]> options)
    {
        List<string[]> filled = options.FindAll(option => option is not []);
        return Parenthesize(filled) + (filled.Count < options.Count ? "?" : "");
    }

    private string Parenthesize(List<string[]> options)
    {
        string text = string.Join(" | ", options.Select(_text.Sequence));
        return SingleSymbol.IsMatch(text) ? text : $"({text})";
    }

    private (string Name, List<string[]> Alternatives) AddRule()
    {
        SymbolInfo rule = _text.Definition[_rule];
        string name = rule.Spelling;
        for (int copy = 1; _takenNames.Contains(name) || _rules.Exists(added => added.Name == name); copy++)
        {
            name = NameOfCopy(rule, copy);
        }

        _rules.Add((name, []));
        return _rules[^1];
    }

    /// <summary>
    /// <c>A'</c>, <c>A''</c> and so on. Yacc allows no primes, so there it is <c>a_rest</c>, <c>a_rest2</c>.
    /// </summary>
    private string NameOfCopy(SymbolInfo rule, int copy)
    {
        if (_text.Definition.Dialect == Dialect.Yacc)
        {
            return copy == 1 ? $"{rule.Name}_rest" : $"{rule.Name}_rest{copy}";
        }

        return rule.Spelling.Replace(rule.Name, rule.Name + new string('\'', copy));
    }
}
