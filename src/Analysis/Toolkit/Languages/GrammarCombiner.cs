using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Builds the union or the concatenation of two context-free grammars. It copies the productions of both under a new
/// start symbol. Terminals that have the same text are merged, and nonterminals that have the same name are kept apart.
/// </summary>
internal sealed class GrammarCombiner
{
    private readonly SourceFile _file;
    private readonly Location _location;
    private readonly List<SymbolInfo> _symbols;
    private readonly Dictionary<string, Symbol> _terminalOfText = [];
    private readonly int _terminalCount;
    private readonly NameScope _names;
    private readonly List<Rewrite> _copiedProductions = [];
    private readonly Symbol _start;
    private readonly Symbol _firstStart;
    private readonly Symbol _secondStart;

    private GrammarCombiner(PhraseGrammar first, PhraseGrammar second)
    {
        _file = first.File;
        _location = Location.Of(_file.Path);
        _symbols = [SymbolInfo.EndOf(_file)];
        foreach (SymbolInfo terminal in first.InputTerminals.Concat(second.InputTerminals))
        {
            if (_terminalOfText.TryAdd(terminal.Text, new Symbol(_symbols.Count)))
            {
                _symbols.Add(terminal with { Precedence = null });
            }
        }

        _terminalCount = _symbols.Count;
        _names = new NameScope(_symbols.Select(symbol => symbol.Name));
        _start = AddNonterminal("S", suffix: 0);
        _firstStart = Copy(first, suffix: 1);
        _secondStart = Copy(second, suffix: 2);
    }

    /// <summary>The new start rule is S -> S_1 | S_2.</summary>
    public static PhraseGrammar Union(PhraseGrammar first, PhraseGrammar second)
    {
        var combiner = new GrammarCombiner(first, second);
        return combiner.Build([combiner._firstStart], [combiner._secondStart]);
    }

    /// <summary>The new start rule is S -> S_1 S_2.</summary>
    public static PhraseGrammar Concatenation(PhraseGrammar first, PhraseGrammar second)
    {
        var combiner = new GrammarCombiner(first, second);
        ImmutableArray<Symbol> body = [combiner._firstStart, combiner._secondStart];
        return combiner.Build(body);
    }

    /// <summary>
    /// Copies the nonterminals and productions of a grammar, and returns the copy of its start symbol.
    /// </summary>
    private Symbol Copy(PhraseGrammar grammar, int suffix)
    {
        List<Symbol> newSymbols =
        [
            Symbol.End,
            .. grammar.InputTerminals.Select(terminal => _terminalOfText[terminal.Text]),
        ];
        foreach (SymbolInfo nonterminal in grammar.Symbols.Skip(grammar.TerminalCount))
        {
            newSymbols.Add(AddNonterminal(nonterminal.Name, suffix));
        }

        foreach (Rewrite production in grammar.Productions)
        {
            Symbol head = newSymbols[production.Left[0].Index];
            ImmutableArray<Symbol> body = [.. production.Right.Select(symbol => newSymbols[symbol.Index])];
            _copiedProductions.Add(new Rewrite([head], body, production.Location));
        }

        return newSymbols[grammar.Start.Index];
    }

    /// <summary>The suffix is added to the name only if the name is taken.</summary>
    private Symbol AddNonterminal(string name, int suffix)
    {
        _symbols.Add(new SymbolInfo(_names.Claim(name, $"{name}_{suffix}"), _location));
        return new Symbol(_symbols.Count - 1);
    }

    private PhraseGrammar Build(params ImmutableArray<Symbol>[] startBodies)
    {
        IEnumerable<Rewrite> startRule = startBodies.Select(body => new Rewrite([_start], body, _location));
        return new PhraseGrammar(
            _file,
            [.. _symbols],
            _terminalCount,
            [.. startRule, .. _copiedProductions],
            _start,
            InputStyle.Words
        );
    }
}
