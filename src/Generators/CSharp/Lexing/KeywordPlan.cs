using System.Diagnostics.CodeAnalysis;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>
/// Takes the keywords out of a lexer's DFA. The code reads a keyword as a name, and then looks its text up in a
/// <see cref="KeywordTable"/>.
/// </summary>
/// <remarks>
/// A state inside a keyword moves just as the state of names does, apart from the move to the keyword's next state. So
/// the state of names can replace it, starting at the keyword's end. A keyword that does not fit in a table, or that
/// changes the mode, keeps its states.
/// </remarks>
internal sealed class KeywordPlan
{
    /// <summary>
    /// The states of fewer keywords are seldom entered, so they cost less than a lookup of every name.
    /// </summary>
    private const int MinKeywords = 8;

    private readonly LexerAutomaton _lexer;
    private readonly int[] _replacements;

    private KeywordPlan(LexerAutomaton lexer, bool ignoresCase)
    {
        _lexer = lexer;
        _replacements = [.. Enumerable.Range(0, lexer.Dfa.StateCount)];
        IgnoresCase = ignoresCase;
        var words = new WordStates(lexer, ignoresCase);
        foreach (int state in Enumerable.Reverse(words.InOrder))
        {
            _replacements[state] = FindNameState(state) ?? state;
        }

        IEnumerable<int> replaced = words.InOrder.Where(state => !Keeps(state));
        foreach (IGrouping<int, int> states in replaced.ToLookup(state => lexer.Dfa.Tags[_replacements[state]]))
        {
            AddTable(nameRule: states.Key, [.. states], words);
        }
    }

    public bool IgnoresCase { get; }

    /// <summary>For the index of each rule of names that has a table, its keywords.</summary>
    public SortedDictionary<int, Keyword[]> Tables { get; } = [];

    /// <summary>The states that need code.</summary>
    public IEnumerable<int> KeptStates => Enumerable.Range(0, _replacements.Length).Where(Keeps);

    /// <summary>
    /// Returns the plan that keeps the fewest states. Either all its tables ignore case, or none does.
    /// </summary>
    public static KeywordPlan For(LexerAutomaton lexer)
    {
        KeywordPlan[] plans = [new(lexer, ignoresCase: false), new(lexer, ignoresCase: true)];
        return plans.MinBy(plan => plan.KeptStates.Count())!;
    }

    /// <summary>The state whose code is used for a state. For a state that is kept, it is that state itself.</summary>
    public int ReplacementOf(int state) => state == Dfa.Dead ? state : _replacements[state];

    private static bool IsPlainToken([NotNullWhen(true)] LexerRule? rule) =>
        rule is { Terminal: not null, IsPartial: false, Until: null, Pushes: null, Pops: false };

    private bool Keeps(int state) => _replacements[state] == state;

    /// <summary>The state of names that can replace a state, or null.</summary>
    private int? FindNameState(int state)
    {
        LexerRule? rule = _lexer.AcceptedIn(state);
        if (!IsPlainToken(rule) || _lexer.Dfa.Starts.Contains(state))
        {
            return null;
        }

        IEnumerable<int> targets = _lexer.Dfa.Row(state).ToArray().Where(target => target != Dfa.Dead);
        foreach (int target in targets.Select(ReplacementOf).Distinct())
        {
            // A table does not know the mode, so a keyword must apply in every mode that has its names.
            LexerRule? name = _lexer.AcceptedIn(target);
            if (IsPlainToken(name) && name.Modes.All(rule.Modes.Contains) && MovesLike(state, target))
            {
                return target;
            }
        }

        return null;
    }

    /// <summary>Whether a state moves as a state of names does, or to states which that state has replaced.</summary>
    private bool MovesLike(int state, int nameState)
    {
        for (int letter = 0; letter < _lexer.Dfa.LetterCount; letter++)
        {
            int target = _lexer.Dfa[state, letter];
            int nameTarget = _lexer.Dfa[nameState, letter];
            bool staysInName = nameTarget == nameState && ReplacementOf(target) == nameState;
            if (target != nameTarget && !staysInName)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Makes a table for the states that one rule of names has replaced, or else keeps them after all.
    /// </summary>
    private void AddTable(int nameRule, int[] states, WordStates words)
    {
        Keyword[] keywords =
        [
            .. states
                .Where(state => _lexer.Dfa.Tags[state] != nameRule)
                .SelectMany(state => words.TextsOf(state).Select(text => new Keyword(text, _lexer.Dfa.Tags[state])))
                .Distinct()
                .OrderBy(keyword => keyword.Text, StringComparer.Ordinal),
        ];
        if (keywords.Length is >= MinKeywords and <= KeywordTable.MaxCount)
        {
            Tables[nameRule] = keywords;
            return;
        }

        foreach (int state in states)
        {
            _replacements[state] = state;
        }
    }

    /// <summary>The text of a keyword, and the index of its lexer rule.</summary>
    internal sealed record Keyword(string Text, int Rule);
}
