using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime;

namespace Parsergen.Tests.Support;

/// <summary>
/// Every way to label a row of tokens, found by trying each split of each piece of the EBNF. It shares nothing with the
/// tables or with the runtime's patterns. The grammar must have no cycle, and must put its labels on single symbols.
/// </summary>
/// <param name="model">The grammar.</param>
/// <param name="tokens">The tokens. A soft keyword that is read as a name is given as that name.</param>
internal sealed class LabelOracle(ParserModel model, IReadOnlyList<(Symbol Terminal, TextSpan Span)> tokens)
{
    private readonly Dictionary<(Symbol, int, int), string[]> _known = [];
    private readonly ParserDefinition _definition = model.Definition;

    /// <summary>The others may have cycles, and so endless trees.</summary>
    private readonly Symbol[] _usefulRules =
    [
        .. Usefulness
            .Of(model.Grammar)
            .Reduced.Productions.Select(production => production.Head)
            .Intersect(model.Definition.Rules),
    ];

    /// <summary>The trees of the start rule, as <see cref="LabelText"/> prints them.</summary>
    public string[] Trees()
    {
        // Rules are tried on short spans first, and again until nothing is new, so that left recursion ends.
        for (int length = 0; length <= tokens.Count; length++)
        {
            for (int start = 0; start + length <= tokens.Count; start++)
            {
                bool changed = true;
                while (changed)
                {
                    changed = _usefulRules.Any(rule => Update(rule, start, start + length));
                }
            }
        }

        return TreesOf(_definition.Entries[0], 0, tokens.Count);
    }

    private bool Update(Symbol rule, int start, int end)
    {
        int before = TreesOf(rule, start, end).Length;
        _known[(rule, start, end)] =
        [
            .. _definition
                .Alternatives.Where(alternative => alternative.Rule == rule)
                .SelectMany(alternative => Match(alternative.Body, start, end))
                .Select(items => LabelText.OfRule(_definition[rule].Name, items))
                .Distinct(),
        ];
        return TreesOf(rule, start, end).Length > before;
    }

    private string[] TreesOf(Symbol symbol, int start, int end)
    {
        if (!_definition.IsTerminal(symbol))
        {
            return _known.GetValueOrDefault((symbol, start, end), []);
        }

        return end == start + 1 && tokens[start].Terminal == symbol ? [LabelText.OfToken(tokens[start].Span)] : [];
    }

    private IEnumerable<(string Label, string Item)[]> Match(Element element, int start, int end) =>
        element switch
        {
            Element.Reference reference => TreesOf(reference.Symbol, start, end).Select(tree => new[] { ("", tree) }),
            Element.Labelled labelled => Match(labelled.Body, start, end)
                .Select(items => Array.ConvertAll(items, item => (labelled.Name, item.Item))),
            Element.Choice { IsSoft: true } => Match(element.Parts[0], start, end),
            Element.Choice => element.Parts.SelectMany(option => Match(option, start, end)),
            Element.Option option => Match(option.Body, start, end).Concat(Row([], start, end)),
            Element.Repetition { AtLeastOne: false } list => Items(list, start, end).Concat(Row([], start, end)),
            Element.Repetition list => Items(list, start, end),
            _ => Row([.. element.Parts], start, end),
        };

    // An item with its separator is never empty, so there is at most one item more than there are tokens.
    private IEnumerable<(string Label, string Item)[]> Items(Element.Repetition list, int start, int end)
    {
        Element[] later = list.Separator is null ? [list.Body] : [list.Separator, list.Body];
        return Enumerable
            .Range(0, end - start + 1)
            .SelectMany(count =>
                Row([list.Body, .. Enumerable.Repeat(later, count).SelectMany(row => row)], start, end)
            );
    }

    private IEnumerable<(string Label, string Item)[]> Row(Element[] row, int start, int end)
    {
        if (row.Length == 0)
        {
            return start == end
                ?
                [
                    [],
                ]
                : [];
        }

        IEnumerable<(string Label, string Item)[]> matches =
            from middle in Enumerable.Range(start, end - start + 1)
            from first in Match(row[0], start, middle)
            from rest in Row(row[1..], middle, end)
            select first.Concat(rest).ToArray();
        return matches;
    }
}
