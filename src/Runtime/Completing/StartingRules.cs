using System.Collections;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime.Completing;

/// <summary>Finds the rules that a parser's next token could be the first token of.</summary>
internal abstract class StartingRules
{
    private readonly Driver _driver;

    /// <summary>The FIRST set of each symbol, as bits by terminal.</summary>
    private readonly BitArray[] _firstSets;

    protected StartingRules(Driver driver)
    {
        _driver = driver;
        _firstSets = FindFirstSets(driver.Symbols, driver.Productions);
    }

    public static StartingRules For(Driver driver) =>
        driver switch
        {
            LlDriver ll => new LlStartingRules(ll),
            LrDriver lr => new LrStartingRules(lr),
            _ => throw driver.NotSupportedBy(nameof(StartingRules)),
        };

    /// <summary>
    /// The names of the author's rules that can start with one of the terminals that a parser expects.
    /// </summary>
    public string[] NamesAt(ParseStack stack, int[] expected)
    {
        HashSet<int> starting = [];
        foreach (int terminal in expected)
        {
            _driver.Advance(stack, terminal, AddRules);

            void AddRules(ParserStepKind kind, int argument, ParseStack before) =>
                starting.UnionWith(PredictedAt(kind, argument, before).Where(rule => _firstSets[rule][terminal]));
        }

        return [.. _driver.Symbols.Rules.Distinct().Where(starting.Contains).Select(_driver.Symbols.NameOf)];
    }

    /// <summary>The nonterminals that could begin at a step, whatever the next token is.</summary>
    protected abstract IEnumerable<int> PredictedAt(ParserStepKind kind, int argument, ParseStack stack);

    /// <summary>Adds to the sets until they reach a fixed point. The bit after the terminals stands for ε.</summary>
    private static BitArray[] FindFirstSets(SymbolTable symbols, ProductionTable productions)
    {
        int epsilon = symbols.TerminalCount;
        var sets = new BitArray[symbols.Names.Length];
        for (int symbol = 0; symbol < sets.Length; symbol++)
        {
            sets[symbol] = new BitArray(epsilon + 1);
            if (symbols.IsTerminal(symbol))
            {
                sets[symbol][symbol] = true;
            }
        }

        bool changed = true;
        while (changed)
        {
            changed = false;
            for (int production = productions.Count - 1; production >= 0; production--)
            {
                BitArray ofHead = sets[productions.Heads[production]];
                BitArray added = FirstSetOf(productions.BodyOf(production), sets, epsilon).Or(ofHead).Xor(ofHead);
                changed |= added.HasAnySet();
                ofHead.Or(added);
            }
        }

        return sets;
    }

    private static BitArray FirstSetOf(ReadOnlySpan<int> body, BitArray[] sets, int epsilon)
    {
        var first = new BitArray(epsilon + 1);
        foreach (int symbol in body)
        {
            first.Or(sets[symbol]);
            if (!sets[symbol][epsilon])
            {
                first[epsilon] = false;
                return first;
            }
        }

        first[epsilon] = true;
        return first;
    }
}
