using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// The words of a context-free grammar, by length, worked out on its Chomsky normal form. No set is made unless it is
/// part of a word, so none is larger than the result. Inside, a word has a char for each terminal, in their order.
/// </summary>
internal sealed class GrammarWords
{
    private readonly Grammar _grammar;
    private readonly Limits _limits;
    private readonly string[] _letters;
    private readonly Dictionary<Symbol, string> _codes;

    /// <summary>By length, the nonterminals that have a word of it.</summary>
    private readonly List<BitSet> _having = [];
    private readonly Dictionary<(Symbol, int), HashSet<string>> _words = [];
    private long _steps;

    public GrammarWords(PhraseGrammar grammar, Limits limits)
    {
        (_grammar, _limits) = (grammar.Apply(Transform.Cnf, new StepLog(limits)).ToGrammar(), limits);
        Symbol[] terminals =
        [
            .. _grammar.Terminals.SkipLast(1).OrderBy(terminal => _grammar[terminal].Text, StringComparer.Ordinal),
        ];
        _letters = [.. terminals.Select(terminal => _grammar[terminal].Text)];
        _codes = terminals.Index().ToDictionary(terminal => terminal.Item, terminal => $"{(char)terminal.Index}");
        Longest = Embedding.OnAnySide(_grammar) is null ? MeasureLongest() : null;
    }

    /// <summary>No word is longer than this; null if the language is infinite.</summary>
    public int? Longest { get; }

    public IEnumerable<ImmutableArray<string>> OfLength(int length)
    {
        while (_having.Count <= length)
        {
            _having.Add(
                new BitSet(
                    _grammar.SymbolCount,
                    _grammar
                        .Productions.Where(production => Splits(production, _having.Count).Any())
                        .Select(production => production.Head.Index)
                )
            );
            Spend(_grammar.Productions.Length * (long)_having.Count / 20);
        }

        return Of(_grammar.Start, length)
            .Order(StringComparer.Ordinal)
            .Select(word => word.Select(code => _letters[code]).ToImmutableArray());
    }

    private int MeasureLongest()
    {
        int[] lengths = [.. _grammar.Symbols.Select((_, symbol) => symbol < _grammar.TerminalCount ? 1 : 0)];
        foreach (
            Production production in Relations
                .Uses(_grammar)
                .Components()
                .SelectMany(component => _grammar.ProductionsOf(new Symbol(component[0])))
        )
        {
            lengths[production.Head.Index] = Math.Clamp(
                production.Body.Sum(symbol => lengths[symbol.Index]),
                lengths[production.Head.Index],
                ShortestWords.None
            );
        }

        return lengths[_grammar.Start.Index];
    }

    /// <summary>The lengths that a production's first symbol can take, of a word's.</summary>
    private IEnumerable<int> Splits(Production production, int length) =>
        production.Body is [Symbol one, Symbol other]
            ? Enumerable
                .Range(1, Math.Max(length - 1, 0))
                .Where(split => _having[split].Contains(one.Index) && _having[length - split].Contains(other.Index))
        : production.Body.Length == length ? [length]
        : [];

    private HashSet<string> Of(Symbol head, int length)
    {
        if (_words.TryGetValue((head, length), out HashSet<string>? words))
        {
            return words;
        }

        words = [];
        foreach (Production production in _grammar.ProductionsOf(head))
        {
            foreach (int split in Splits(production, length))
            {
                HashSet<string> starts =
                    production.Body.Length == 2
                        ? Of(production.Body[0], split)
                        : [string.Concat(production.Body.Select(terminal => _codes[terminal]))];
                HashSet<string> ends = production.Body.Length == 2 ? Of(production.Body[1], length - split) : [""];
                Spend((long)starts.Count * ends.Count * (1 + (length / 32)));
                words.UnionWith(starts.SelectMany(start => ends.Select(end => start + end)));
            }
        }

        return _words[(head, length)] = words;
    }

    private void Spend(long steps) => _limits.CheckSteps("listing the words", (_steps += steps) / 4);
}
