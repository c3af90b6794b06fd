using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Tests.Support;

/// <summary>Slow, plain answers about a grammar whose terminals are single letters.</summary>
internal static class Oracle
{
    public static string[] AllWords(int longest, string letters = "abc") =>
        longest == 0
            ? [""]
            : ["", .. AllWords(longest - 1, letters).SelectMany(word => letters.Select(letter => letter + word))];

    public static HashSet<string> Words(Grammar grammar, int longest) =>
        WordsOfSymbols(grammar, longest)[grammar.Start.Index];

    /// <summary>The words of a length at most that some sentence, however long, starts with.</summary>
    public static HashSet<string> Prefixes(Grammar grammar, int longest)
    {
        grammar = Usefulness.Of(grammar).Reduced;
        HashSet<string>[] words = WordsOfSymbols(grammar, longest);
        HashSet<string>[] prefixes = [.. words.Select(whole => new HashSet<string>(whole) { "" })];
        Grow(grammar, prefixes, production =>
            production.Body.SelectMany(
                (symbol, at) =>
                    Join(
                        [.. production.Body.Take(at).Select(before => words[before.Index]), prefixes[symbol.Index]],
                        longest
                    )
            )
        );
        return prefixes[grammar.Start.Index];
    }

    private static HashSet<string>[] WordsOfSymbols(Grammar grammar, int longest)
    {
        HashSet<string>[] words =
        [
            .. grammar.Symbols.Select(
                (symbol, at) => at < grammar.TerminalCount ? [symbol.Name] : new HashSet<string>()
            ),
        ];
        Grow(grammar, words, production => Join(production.Body.Select(symbol => words[symbol.Index]), longest));
        return words;
    }

    private static void Grow(Grammar grammar, HashSet<string>[] sets, Func<Production, IEnumerable<string>> step)
    {
        int added = 1;
        while (added > 0)
        {
            added = grammar.Productions.Sum(production =>
                step(production).ToList().Count(sets[production.Head.Index].Add)
            );
        }
    }

    private static HashSet<string> Join(IEnumerable<HashSet<string>> parts, int longest) =>
        parts.Aggregate(new HashSet<string> { "" }, (starts, part) =>
            [
                .. starts.SelectMany(start =>
                    part.Where(end => start.Length + end.Length <= longest).Select(end => start + end)
                ),
            ]
        );

    /// <summary>How many trees a word has, counted up to a bound.</summary>
    public static int Trees(Grammar grammar, IReadOnlyList<Symbol> word, int most = 2)
    {
        var counts = word.Select((terminal, at) => (terminal, at, at + 1)).ToDictionary(span => span, _ => 1);
        int Ways(IEnumerable<Symbol> body, int start, int end) =>
            body.Any()
                ? Math.Min(
                    most,
                    Enumerable
                        .Range(start, end - start + 1)
                        .Sum(middle =>
                            counts.GetValueOrDefault((body.First(), start, middle)) is > 0 and int first
                                ? first * Ways(body.Skip(1), middle, end)
                                : 0
                        )
                )
            : start == end ? 1
            : 0;

        foreach (
            (int start, int end) in Enumerable
                .Range(0, word.Count + 1)
                .SelectMany(length =>
                    Enumerable.Range(0, word.Count - length + 1).Select(start => (start, start + length))
                )
        )
        {
            bool changed = true;
            while (changed)
            {
                changed = false;
                foreach (Symbol head in grammar.Nonterminals)
                {
                    int total = Math.Min(
                        most,
                        grammar.ProductionsOf(head).Sum(production => Ways(production.Body, start, end))
                    );
                    changed |= counts.GetValueOrDefault((head, start, end)) != total;
                    counts[(head, start, end)] = total;
                }
            }
        }

        return counts.GetValueOrDefault((grammar.Start, 0, word.Count));
    }
}
