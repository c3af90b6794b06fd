using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>
/// How tokens change a lexer's stack of modes. A state stands for all the stacks that have the same few modes on top, so
/// the states are finite, and every stack that the lexer can have is covered.
/// </summary>
internal sealed class ModeTransitions
{
    /// <summary>In a state, this is under the last mode of the stack.</summary>
    private const int Bottom = -1;
    private const int DefaultMode = 0;

    private readonly int _depth;
    private readonly SequenceInterner _states = new();
    private readonly LexerRule[][] _rulesByMode;
    private readonly HashSet<Symbol> _hookTokens;

    /// <summary>The tokens that the rules do not use, and that a hook may therefore read and drop.</summary>
    private readonly HashSet<Symbol> _droppedTokens = [];
    private readonly Dictionary<int, int[]> _closures = [];
    private readonly Dictionary<(int State, Symbol Token), int[]> _moves = [];

    /// <param name="definition">The grammar.</param>
    /// <param name="lexer">Its lexer.</param>
    /// <param name="depth">How many modes a state keeps.</param>
    public ModeTransitions(ParserDefinition definition, LexerAutomaton lexer, int depth)
    {
        _depth = depth;
        _rulesByMode = [.. lexer.Dfa.Starts.Select(start => RulesFrom(lexer, start))];
        _hookTokens = [.. definition.HookTokens];
        if (_hookTokens.Count > 0)
        {
            _droppedTokens.UnionWith(definition.Lexer.Rules.Select(rule => rule.Terminal).OfType<Symbol>());
            _droppedTokens.ExceptWith(
                definition
                    .Alternatives.SelectMany(alternative => alternative.Body.References())
                    .Select(use => use.Symbol)
            );
        }

        Initial = StateOf([DefaultMode, Bottom]);
    }

    public int Initial { get; }

    /// <summary>The work that has been done so far.</summary>
    public long Steps { get; private set; }

    public int ModeOf(int state) => _states[state][0];

    /// <summary>The modes in which a token can match.</summary>
    public IEnumerable<int> ModesOf(Symbol token) =>
        Enumerable.Range(0, _rulesByMode.Length).Where(mode => _rulesByMode[mode].Any(rule => rule.Terminal == token));

    /// <summary>The states after any skipped text and a token. There are none if the token cannot be read.</summary>
    public int[] After(int state, Symbol token)
    {
        if (_moves.TryGetValue((state, token), out int[]? known))
        {
            return known;
        }

        // A hook may make its token from nothing, or from any token that it reads by the patterns.
        bool isFromHook = _hookTokens.Contains(token);
        HashSet<int> after = isFromHook ? [.. Closure(state)] : [];
        foreach (int before in Closure(state))
        {
            after.UnionWith(Apply(before, rule => isFromHook || rule.Terminal == token));
        }

        return _moves[(state, token)] = [.. after];
    }

    private static LexerRule[] RulesFrom(LexerAutomaton lexer, int start)
    {
        HashSet<int> reached = [start];
        var waiting = new Stack<int>(reached);
        while (waiting.TryPop(out int state))
        {
            foreach (int target in lexer.Dfa.Row(state))
            {
                if (target != Dfa.Dead && reached.Add(target))
                {
                    waiting.Push(target);
                }
            }
        }

        return [.. reached.DistinctBy(state => lexer.Dfa.Tags[state]).Select(lexer.AcceptedIn).OfType<LexerRule>()];
    }

    /// <summary>The states that can be reached with no token that the parser sees.</summary>
    private int[] Closure(int state)
    {
        if (_closures.TryGetValue(state, out int[]? known))
        {
            return known;
        }

        HashSet<int> reached = [state];
        var waiting = new Stack<int>(reached);
        while (waiting.TryPop(out int from))
        {
            foreach (int next in Apply(from, rule => rule.Terminal is not { } token || _droppedTokens.Contains(token)))
            {
                if (reached.Add(next))
                {
                    waiting.Push(next);
                }
            }
        }

        return _closures[state] = [.. reached];
    }

    /// <summary>The states after one match of any of some rules.</summary>
    private List<int> Apply(int state, Func<LexerRule, bool> isWanted)
    {
        int[] stack = [.. _states[state]];
        Steps += _rulesByMode[stack[0]].Length;
        List<int> after = [];
        foreach (LexerRule rule in _rulesByMode[stack[0]].Where(isWanted))
        {
            if (rule.Pushes is int pushed)
            {
                after.Add(StateOf([pushed, .. stack]));
            }
            else if (rule.Pops)
            {
                after.AddRange(Popped(stack));
            }
            else
            {
                after.Add(state);
            }
        }

        return after;
    }

    private List<int> Popped(int[] stack)
    {
        if (stack is [_, Bottom])
        {
            return [Initial];
        }

        if (stack.Length > 1)
        {
            return [StateOf(stack[1..])];
        }

        // What lay under this mode has been forgotten. It can be any mode that pushes this one.
        List<int> below = stack[0] == DefaultMode ? [Initial] : [];
        for (int mode = 0; mode < _rulesByMode.Length; mode++)
        {
            if (_rulesByMode[mode].Any(rule => rule.Pushes == stack[0]))
            {
                below.Add(StateOf([mode]));
            }
        }

        return below;
    }

    private int StateOf(int[] stack) => _states.Intern(stack.AsSpan(0, Math.Min(stack.Length, _depth)));
}
