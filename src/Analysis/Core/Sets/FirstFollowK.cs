using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// FIRST_k and FOLLOW_k of a grammar that has no useless production, by iteration to a fixed point. A word of FIRST_k
/// that is shorter than k is a whole word of its symbol. A word of FOLLOW_k that is shorter than k ends with the end of
/// the input.
/// </summary>
/// <remarks>Inside this class a word is a string, in which each char is the index of a terminal.</remarks>
public sealed class FirstFollowK
{
    private const string EmptyWord = "";
    private const char EndOfInput = '\0';

    // For display, the end of the input is sorted after the other terminals, and the empty word comes last.
    private const char SortKeyOfEnd = '\uFFFE';
    private const string SortKeyOfEmptyWord = "\uFFFF";

    /// <summary>To join two words is far cheaper than a step of a search, so this many joins count as one.</summary>
    private const int JoinsPerStep = 10;

    /// <summary>A join counts once more for each this many terminals of k.</summary>
    private const int TerminalsPerJoin = 8;

    private readonly Grammar _grammar;
    private readonly Limits _limits;
    private readonly HashSet<string>[] _first;
    private readonly HashSet<string>[] _follow;
    private long _joins;

    public FirstFollowK(Grammar grammar, int k, Limits limits)
    {
        _grammar = grammar;
        _limits = limits;
        K = k;
        _first = [.. grammar.Symbols.Select(_ => new HashSet<string>())];
        _follow = [.. grammar.Symbols.Select(_ => new HashSet<string>())];
        ComputeFirst();
        ComputeFollow();
    }

    public int K { get; }

    public IEnumerable<ImmutableArray<Symbol>> First(Symbol symbol) => InDisplayOrder(_first[symbol.Index]);

    public IEnumerable<ImmutableArray<Symbol>> Follow(Symbol symbol) => InDisplayOrder(_follow[symbol.Index]);

    /// <summary>The least k for which the grammar is strong LL(k). Null if it is not so for <see cref="K"/>.</summary>
    public int? LeastStrongK()
    {
        if (FindClash() is not null)
        {
            return null;
        }

        for (int k = 0; k < K; k++)
        {
            if (new FirstFollowK(_grammar, k, _limits).FindClash() is null)
            {
                return k;
            }
        }

        return K;
    }

    /// <summary>Returns the first conflict, or null if the grammar is strong LL(k).</summary>
    public StrongLlClash? FindClash()
    {
        foreach (Symbol nonterminal in _grammar.Nonterminals)
        {
            Dictionary<string, Production> predictions = [];
            foreach (Production production in _grammar.ProductionsOf(nonterminal))
            {
                HashSet<string> lookaheads = FirstOf(production.Body, _follow[nonterminal.Index]);
                foreach (string lookahead in lookaheads.Order(StringComparer.Ordinal))
                {
                    if (!predictions.TryAdd(lookahead, production))
                    {
                        return new StrongLlClash(predictions[lookahead], production, Decode(lookahead));
                    }
                }
            }
        }

        return null;
    }

    private static ImmutableArray<Symbol> Decode(string word) => [.. word.Select(terminal => new Symbol(terminal))];

    private static IEnumerable<ImmutableArray<Symbol>> InDisplayOrder(HashSet<string> words) =>
        words.OrderBy(SortKey, StringComparer.Ordinal).Select(Decode);

    private static string SortKey(string word) =>
        word == EmptyWord ? SortKeyOfEmptyWord : word.Replace(EndOfInput, SortKeyOfEnd);

    private static string Truncate(string word, int maxLength) => word.Length <= maxLength ? word : word[..maxLength];

    /// <summary>Updates the sets from each production in turn, until a whole round adds nothing.</summary>
    private static void IterateToFixedPoint(ImmutableArray<Production> productions, Func<Production, bool> update)
    {
        bool grew = true;
        while (grew)
        {
            grew = false;
            foreach (Production production in productions)
            {
                grew |= update(production);
            }
        }
    }

    /// <returns>Whether the set grew.</returns>
    private static bool AddAll(HashSet<string> set, HashSet<string> words)
    {
        int oldCount = set.Count;
        set.UnionWith(words);
        return set.Count > oldCount;
    }

    private void ComputeFirst()
    {
        for (int terminal = 0; terminal < _grammar.TerminalCount; terminal++)
        {
            _first[terminal].Add(Truncate($"{(char)terminal}", K));
        }

        // A rule tends to use the rules below it, so going upwards takes fewer rounds.
        IterateToFixedPoint([.. _grammar.Productions.Reverse()], UpdateFirst);
    }

    private void ComputeFollow()
    {
        foreach (Symbol entry in _grammar.Entries)
        {
            _follow[entry.Index].Add(Truncate($"{EndOfInput}", K));
        }

        IterateToFixedPoint(_grammar.Productions, UpdateFollow);
    }

    private bool UpdateFirst(Production production) =>
        AddAll(_first[production.Head.Index], FirstOf(production.Body, [EmptyWord]));

    private bool UpdateFollow(Production production)
    {
        bool grew = false;
        HashSet<string> following = [.. _follow[production.Head.Index]];
        foreach (Symbol symbol in production.Body.Reverse())
        {
            if (!_grammar.IsTerminal(symbol))
            {
                grew |= AddAll(_follow[symbol.Index], following);
            }

            following = Concatenate(_first[symbol.Index], following);
        }

        return grew;
    }

    /// <summary>FIRST_k of a body that is followed by any one of some words.</summary>
    private HashSet<string> FirstOf(ImmutableArray<Symbol> body, HashSet<string> following)
    {
        HashSet<string> prefixes = [EmptyWord];
        foreach (Symbol symbol in body)
        {
            prefixes = Concatenate(prefixes, _first[symbol.Index]);
        }

        return Concatenate(prefixes, following);
    }

    /// <summary>The k-concatenation of two sets: each prefix followed by each suffix, cut to k terminals.</summary>
    private HashSet<string> Concatenate(HashSet<string> prefixes, HashSet<string> suffixes)
    {
        HashSet<string> words = [];
        if (suffixes.Count == 0)
        {
            return words;
        }

        // Prefixes of one length leave the same room, so the suffixes are cut once for each length.
        foreach (IGrouping<int, string> sameLength in prefixes.GroupBy(prefix => prefix.Length))
        {
            int room = K - sameLength.Key;
            string[] cutSuffixes =
                room == 0 ? [EmptyWord] : [.. suffixes.Select(word => Truncate(word, room)).Distinct()];
            _joins += (long)sameLength.Count() * cutSuffixes.Length * (1 + (K / TerminalsPerJoin));
            _limits.CheckSteps($"working out FIRST and FOLLOW for k = {K}", _joins / JoinsPerStep);
            foreach (string prefix in sameLength)
            {
                foreach (string suffix in cutSuffixes)
                {
                    words.Add(prefix + suffix);
                }
            }
        }

        return words;
    }
}
