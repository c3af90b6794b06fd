using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>A finite automaton that describes how tokens change the lexer's stack of modes.</summary>
/// <remarks>
/// A state keeps only the top few modes of a stack, top first, and stands for all stacks that have those modes on top.
/// So the number of states is finite. The automaton may allow stacks that the lexer never has, but it covers every
/// stack that the lexer can have. States and moves are computed on first use.
/// </remarks>
internal sealed class ModeTransitions
{
    /// <summary>The entry below the lowest mode. A state that lacks it has forgotten the rest of its stack.</summary>
    private const int StackBottom = -1;

    private readonly int _depth;
    private readonly SequenceInterner _states = new();

    /// <summary>For each mode, the rules that win on some text in that mode.</summary>
    private readonly LexerRule[][] _rulesByMode;
    private readonly HashSet<Symbol> _hookTokens;

    /// <summary>The tokens that the grammar's rules do not use, and that a hook may therefore read and drop.</summary>
    private readonly HashSet<Symbol> _droppedTokens = [];
    private readonly Dictionary<int, int[]> _closures = [];
    private readonly Dictionary<(int State, Symbol Token), int[]> _moves = [];

    /// <param name="definition">The grammar.</param>
    /// <param name="lexer">The grammar's lexer.</param>
    /// <param name="depth">How many entries of the stack a state keeps.</param>
    public ModeTransitions(ParserDefinition definition, LexerAutomaton lexer, int depth)
    {
        _depth = depth;
        _rulesByMode = [.. lexer.Dfa.Starts.Select(start => RulesAcceptedFrom(lexer, start))];
        _hookTokens = [.. definition.HookTokens];
        if (_hookTokens.Count > 0)
        {
            _droppedTokens.UnionWith(definition.Lexer.Rules.Select(rule => rule.Terminal).OfType<Symbol>());
            _droppedTokens.ExceptWith(definition.ElementsOfType<Element.Reference>().Select(use => use.Symbol));
        }

        InitialState = StateOf([LexerDefinition.DefaultModeIndex, StackBottom]);
    }

    public int InitialState { get; }

    /// <summary>The number of lexer rules that have been tried so far, as a measure of work.</summary>
    public long Steps { get; private set; }

    /// <summary>Returns the mode on top of a state's stack.</summary>
    public int ModeOf(int state) => _states[state][0];

    /// <summary>Returns the modes in which a token can match.</summary>
    public IEnumerable<int> ModesOf(Symbol token) => ModesWithRule(rule => rule.Terminal == token);

    /// <summary>
    /// Returns the states after any skipped text and then a token. There are none if the token cannot be read.
    /// </summary>
    public int[] After(int state, Symbol token)
    {
        if (!_moves.TryGetValue((state, token), out int[]? targets))
        {
            targets = ComputeMove(state, token);
            _moves[(state, token)] = targets;
        }

        return targets;
    }

    /// <summary>Returns the rules that are accepted in the DFA states that a start state leads to.</summary>
    private static LexerRule[] RulesAcceptedFrom(LexerAutomaton lexer, int start)
    {
        HashSet<int> reached = [start];
        var pending = new Stack<int>(reached);
        while (pending.TryPop(out int dfaState))
        {
            foreach (int target in lexer.Dfa.Row(dfaState))
            {
                if (target != Dfa.Dead && reached.Add(target))
                {
                    pending.Push(target);
                }
            }
        }

        IEnumerable<int> oneStatePerRule = reached.DistinctBy(dfaState => lexer.Dfa.Tags[dfaState]);
        return [.. oneStatePerRule.Select(lexer.AcceptedIn).OfType<LexerRule>()];
    }

    private int[] ComputeMove(int state, Symbol token)
    {
        // A hook may make its token without reading anything, or from any token that it reads with the lexer.
        bool isFromHook = _hookTokens.Contains(token);
        int[] closure = Closure(state);
        HashSet<int> targets = isFromHook ? [.. closure] : [];
        foreach (int source in closure)
        {
            targets.UnionWith(AfterOneMatch(source, rule => isFromHook || rule.Terminal == token));
        }

        return [.. targets];
    }

    /// <summary>Returns the states that a state leads to by matches that the parser does not see.</summary>
    private int[] Closure(int state)
    {
        if (_closures.TryGetValue(state, out int[]? closure))
        {
            return closure;
        }

        HashSet<int> reached = [state];
        var pending = new Stack<int>(reached);
        while (pending.TryPop(out int source))
        {
            foreach (int target in AfterOneMatch(source, IsHiddenFromParser))
            {
                if (reached.Add(target))
                {
                    pending.Push(target);
                }
            }
        }

        closure = [.. reached];
        _closures[state] = closure;
        return closure;
    }

    private bool IsHiddenFromParser(LexerRule rule) =>
        rule.Terminal is null || _droppedTokens.Contains(rule.Terminal.Value);

    /// <summary>Returns the states after one match of any allowed rule of a state's mode.</summary>
    private List<int> AfterOneMatch(int state, Func<LexerRule, bool> isAllowed)
    {
        int[] stack = [.. _states[state]];
        LexerRule[] rules = _rulesByMode[ModeOf(state)];
        Steps += rules.Length;
        List<int> targets = [];
        foreach (LexerRule rule in rules.Where(isAllowed))
        {
            if (rule.Pushes is { } pushedMode)
            {
                targets.Add(StateOf([pushedMode, .. stack]));
            }
            else if (rule.Pops)
            {
                targets.AddRange(AfterPop(stack));
            }
            else
            {
                targets.Add(state);
            }
        }

        return targets;
    }

    private List<int> AfterPop(int[] stack)
    {
        // A pop in the lowest mode leaves the lexer as it started.
        if (stack is [_, StackBottom])
        {
            return [InitialState];
        }

        if (stack.Length > 1)
        {
            return [StateOf(stack[1..])];
        }

        // The state has forgotten what is below its mode. That can be any mode that pushes this one.
        int poppedMode = stack[0];
        List<int> targets = poppedMode == LexerDefinition.DefaultModeIndex ? [InitialState] : [];
        foreach (int mode in ModesWithRule(rule => rule.Pushes == poppedMode))
        {
            targets.Add(StateOf([mode]));
        }

        return targets;
    }

    private IEnumerable<int> ModesWithRule(Func<LexerRule, bool> condition) =>
        Enumerable.Range(0, _rulesByMode.Length).Where(mode => _rulesByMode[mode].Any(condition));

    /// <summary>Returns the state for a stack, which keeps only the top entries.</summary>
    private int StateOf(int[] stack) => _states.Intern(stack.AsSpan(0, Math.Min(stack.Length, _depth)));
}
