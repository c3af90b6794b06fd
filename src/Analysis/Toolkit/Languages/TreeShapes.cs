using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>Whether two grammars have trees of the same shapes, the names of nonterminals apart.</summary>
/// <param name="AreSame">Null if the limit came first.</param>
/// <param name="Witness">A shape that only one has, in brackets.</param>
/// <param name="IsInFirst">Which has it.</param>
public sealed record TreeShapes(bool? AreSame, string? Witness = null, bool IsInFirst = false)
{
    /// <summary>
    /// This is decidable (McNaughton, "Parenthesis Grammars", 1967). A shape's class is the set of nonterminals, of
    /// both grammars, that derive it; the classes are found bottom up, by a subset construction over items.
    /// </summary>
    public static TreeShapes Compare(PhraseGrammar one, PhraseGrammar other, Limits limits)
    {
        Dictionary<string, int> letters = [];
        int first = one.Symbols.Length + other.Symbols.Length;
        int Code(PhraseGrammar grammar, int offset, Symbol symbol) =>
            !grammar.IsTerminal(symbol) ? offset + symbol.Index
            : letters.TryAdd(grammar[symbol].Text, first + letters.Count) ? first + letters.Count - 1
            : letters[grammar[symbol].Text];
        IEnumerable<int[]> ItemsOf(PhraseGrammar grammar, int offset) =>
            grammar.Productions.Select(production =>
                (int[])
                    [
                        .. production.Right.Select(symbol => Code(grammar, offset, symbol)),
                        ~Code(grammar, offset, production.Left[0]),
                    ]
            );
        // An item is a place in this list, which holds the symbol after its dot or the complement of its head.
        int[][] bodies = [.. ItemsOf(one, 0), .. ItemsOf(other, one.Symbols.Length)];
        int[] next = [.. bodies.SelectMany(body => body)];
        (var rows, var classes) = (new SequenceInterner(), new SequenceInterner());
        rows.Intern([.. Enumerable.Range(0, next.Length).Where(item => item == 0 || next[item - 1] < 0)]);
        (List<string> rowTexts, List<string> classTexts, List<int> tried) = ([""], [], [0]);
        foreach ((string letter, int code) in letters)
        {
            classes.Intern([code]);
            classTexts.Add(letter);
        }

        long steps = 0;
        bool grew = true;
        while (grew)
        {
            grew = false;
            for (int row = 0, count = rows.Count; row < count; row++)
            {
                int[] items = rows[row].ToArray();
                int[] heads = [.. items.Where(item => next[item] < 0).Select(item => ~next[item]).Distinct().Order()];
                if (heads is not [] && classes.Intern(heads) == classTexts.Count)
                {
                    grew = true;
                    classTexts.Add($"[{rowTexts[row].TrimStart()}]");
                    if (heads.Contains(one.Start.Index) != heads.Contains(one.Symbols.Length + other.Start.Index))
                    {
                        return new TreeShapes(false, classTexts[^1], heads.Contains(one.Start.Index));
                    }
                }

                for (; tried[row] < classes.Count; tried[row]++)
                {
                    int[] moved =
                    [
                        .. items
                            .Where(item => classes[tried[row]].BinarySearch(next[item]) >= 0)
                            .Select(item => item + 1),
                    ];
                    if (moved is not [] && rows.Intern(moved) == rowTexts.Count)
                    {
                        grew = true;
                        rowTexts.Add($"{rowTexts[row]} {classTexts[tried[row]]}");
                        tried.Add(0);
                        steps += rowTexts[^1].Length;
                    }

                    if ((steps += items.Length) / 20 > limits.MaxSteps)
                    {
                        return new TreeShapes(AreSame: null);
                    }
                }
            }
        }

        return new TreeShapes(AreSame: true);
    }
}
