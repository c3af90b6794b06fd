using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Finishes the constructs that a parser has open, by inserting as few tokens as possible. It follows the grammar and
/// not the parse table, so it succeeds even where precedence has removed actions from that table.
/// </summary>
internal abstract class Unwinder
{
    /// <summary>As a number of steps: unwind until the parser can accept.</summary>
    public const int AllSteps = int.MaxValue;

    /// <summary>A grammar's shortest sentence can be exponentially long, so lengths are capped at this.</summary>
    private const int MaxLength = 10_000;

    /// <summary>The length of a nonterminal that derives no word.</summary>
    private const int NoWord = int.MaxValue / 2;

    private readonly ProductionTable _productions;

    /// <summary>The length of the shortest word of each symbol.</summary>
    private readonly int[] _shortestLengths;

    /// <summary>The production that gives the shortest word of each nonterminal.</summary>
    private readonly int[] _shortestProductions;

    protected Unwinder(Driver driver)
    {
        int symbolCount = driver.Symbols.Names.Length;
        _productions = driver.Productions;
        _shortestProductions = new int[symbolCount];
        _shortestLengths = new int[symbolCount];
        for (int symbol = 0; symbol < symbolCount; symbol++)
        {
            _shortestLengths[symbol] = driver.Symbols.IsTerminal(symbol) ? 1 : NoWord;
        }

        FindShortestWords();
    }

    /// <summary>False if the shortest word of some nonterminal is too long to insert.</summary>
    public bool IsUsable => !_shortestLengths.Contains(MaxLength);

    public static Unwinder For(Driver driver) =>
        driver switch
        {
            LlDriver ll => new LlUnwinder(ll),
            LrDriver lr => new LrUnwinder(lr),
            _ => throw driver.NotSupportedBy(nameof(Unwinder)),
        };

    /// <summary>Whether some production needs no further token after a terminal.</summary>
    public bool CanEndProduction(int terminal)
    {
        for (int production = 0; production < _productions.Count; production++)
        {
            int index = _productions.BodyOf(production).LastIndexOf(terminal);
            if (index >= 0 && ShortestLengthOfRest(production, index + 1) == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes one step of unwinding, and reports the parser steps that it consists of.</summary>
    /// <returns>The stack after the step; null if the parser can accept with the given stack.</returns>
    public abstract ParseStack? Step(ParseStack stack, StepHandler onStep);

    /// <summary>Takes one <see cref="Step"/>, and adds the terminals that it inserts to a list.</summary>
    public ParseStack? StepAndCollect(ParseStack stack, List<int> inserted)
    {
        return Step(stack, Collect);

        void Collect(ParserStepKind kind, int terminal, ParseStack _)
        {
            if (kind == ParserStepKind.Insert)
            {
                inserted.Add(terminal);
            }
        }
    }

    /// <summary>
    /// Takes a number of steps, or fewer if the parser can then accept, and gives the stack after them.
    /// </summary>
    public ParseStack Steps(ParseStack stack, int maxSteps, StepHandler onStep)
    {
        for (int step = 0; step < maxSteps; step++)
        {
            ParseStack? next = Step(stack, onStep);
            if (next is null)
            {
                break;
            }

            stack = next;
        }

        return stack;
    }

    /// <summary>The production that gives a nonterminal's shortest word. Expanding by these always ends.</summary>
    protected int ShortestProductionOf(int nonterminal) => _shortestProductions[nonterminal];

    /// <summary>The length of the shortest word of the symbols after a dot in a production.</summary>
    protected int ShortestLengthOfRest(int production, int dot)
    {
        long length = 0;
        foreach (int symbol in _productions.BodyOf(production)[dot..])
        {
            length += _shortestLengths[symbol];
        }

        return length >= NoWord ? NoWord : (int)Math.Min(length, MaxLength);
    }

    /// <summary>Lowers the lengths until they reach a fixed point. A soft keyword is never used as a name.</summary>
    private void FindShortestWords()
    {
        bool changed = true;
        while (changed)
        {
            changed = false;
            for (int production = _productions.Count - 1; production >= 0; production--)
            {
                int head = _productions.Heads[production];
                int length = ShortestLengthOfRest(production, dot: 0);
                if (length < _shortestLengths[head] && !_productions.ReadsKeywordAsName(production))
                {
                    _shortestLengths[head] = length;
                    _shortestProductions[head] = production;
                    changed = true;
                }
            }
        }
    }
}
