using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Two productions of one nonterminal that k terminals of lookahead do not tell apart.</summary>
public sealed record StrongLlClash(Production One, Production Other, ImmutableArray<Symbol> Lookahead);

/// <summary>
/// FIRST_k and FOLLOW_k of a grammar with no useless production. A word shorter than k ends there, and in FOLLOW_k it
/// ends with the end of the input. Inside, a word is a string with a char for each terminal.
/// </summary>
public sealed class FirstFollowK
{
    private readonly Grammar _grammar;
    private readonly Limits _limits;
    private readonly HashSet<string>[] _first;
    private readonly HashSet<string>[] _follow;
    private long _steps;

    public FirstFollowK(Grammar grammar, int k, Limits limits)
    {
        (_grammar, K, _limits) = (grammar, k, limits);
        _first =
        [
            .. grammar.Symbols.Select(
                (_, at) => at < grammar.TerminalCount ? [Cut($"{(char)at}")] : new HashSet<string>()
            ),
        ];
        _follow = [.. grammar.Symbols.Select(_ => new HashSet<string>())];
        Saturate([.. grammar.Productions.Reverse()], production =>
            Grow(_first[production.Head.Index], FirstOf(production.Body, [""]))
        );
        foreach (Symbol entry in grammar.Entries)
        {
            _follow[entry.Index].Add(Cut("\0"));
        }

        Saturate(grammar.Productions, SpreadFollow);
    }

    public int K { get; }

    /// <summary>The least k, up to this one, for which the grammar is strong LL(k), if there is one.</summary>
    public int? LeastStrongK() =>
        FindClash() is not null
            ? null
            : Enumerable.Range(0, K).FirstOrDefault(k => new FirstFollowK(_grammar, k, _limits).FindClash() is null, K);

    public IEnumerable<ImmutableArray<Symbol>> First(Symbol symbol) => InOrder(_first[symbol.Index]);

    public IEnumerable<ImmutableArray<Symbol>> Follow(Symbol symbol) => InOrder(_follow[symbol.Index]);

    /// <summary>Null if the grammar is strong LL(k).</summary>
    public StrongLlClash? FindClash()
    {
        foreach (Symbol nonterminal in _grammar.Nonterminals)
        {
            Dictionary<string, Production> owners = [];
            foreach (Production production in _grammar.ProductionsOf(nonterminal))
            {
                foreach (
                    string word in FirstOf(production.Body, _follow[nonterminal.Index]).Order(StringComparer.Ordinal)
                )
                {
                    if (!owners.TryAdd(word, production))
                    {
                        return new StrongLlClash(owners[word], production, Decode(word));
                    }
                }
            }
        }

        return null;
    }

    private static ImmutableArray<Symbol> Decode(string word) => [.. word.Select(terminal => new Symbol(terminal))];

    private static IEnumerable<ImmutableArray<Symbol>> InOrder(HashSet<string> words) =>
        words
            .OrderBy(word => word == "" ? "\uFFFF" : word.Replace('\0', '\uFFFE'), StringComparer.Ordinal)
            .Select(Decode);

    private static void Saturate(ImmutableArray<Production> productions, Func<Production, bool> grows)
    {
        bool grew = true;
        while (grew)
        {
            grew = productions.Aggregate(false, (soFar, production) => grows(production) || soFar);
        }
    }

    private static bool Grow(HashSet<string> set, HashSet<string> more)
    {
        int before = set.Count;
        set.UnionWith(more);
        return set.Count > before;
    }

    private string Cut(string word) => word.Length <= K ? word : word[..K];

    private bool SpreadFollow(Production production)
    {
        bool grew = false;
        HashSet<string> after = [.. _follow[production.Head.Index]];
        foreach (Symbol symbol in production.Body.Reverse())
        {
            grew |= !_grammar.IsTerminal(symbol) && Grow(_follow[symbol.Index], after);
            after = Join(_first[symbol.Index], after);
        }

        return grew;
    }

    private HashSet<string> FirstOf(ImmutableArray<Symbol> body, HashSet<string> then) =>
        Join(body.Aggregate((HashSet<string>)[""], (starts, symbol) => Join(starts, _first[symbol.Index])), then);

    private HashSet<string> Join(HashSet<string> starts, HashSet<string> ends)
    {
        HashSet<string> joined = [];
        foreach (IGrouping<int, string> alike in ends.Count == 0 ? [] : starts.GroupBy(start => K - start.Length))
        {
            string[] cut =
                alike.Key == 0
                    ? [""]
                    : [.. ends.Select(end => end.Length <= alike.Key ? end : end[..alike.Key]).Distinct()];

            // A step here is far cheaper than one of a search.
            _limits.CheckSteps(
                $"working out FIRST and FOLLOW for k = {K}",
                (_steps += (long)alike.Count() * cut.Length * (1 + (K / 8))) / 10
            );
            joined.UnionWith(alike.SelectMany(start => cut.Select(end => start + end)));
        }

        return joined;
    }
}
