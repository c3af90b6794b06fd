using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>The facts about one lexer mode that error recovery needs. They are derived from the DFA.</summary>
internal sealed class LexerMode(LexerDfa dfa, int number)
{
    public LexerDfa Dfa => dfa;

    public int Number => number;

    public bool IsDefault => number == ModeCode.DefaultMode;

    /// <summary>The mode's name in messages. If the table has no names, it is made from the number.</summary>
    public string Name
    {
        get
        {
            if (number < dfa.ModeNames.Count)
            {
                return dfa.ModeNames[number];
            }

            return IsDefault ? "Default" : $"#{number}";
        }
    }

    /// <summary>The lexer rules that can match in this mode, in order of priority. Computed on first use.</summary>
    public int[] Rules => field ??= FindRules();

    /// <summary>The lexer rules that leave this mode.</summary>
    public IEnumerable<int> ClosingRules => Rules.Where(rule => dfa.ModeChanges[rule] == ModeCode.Pop);

    /// <summary>Whether the mode has tokens, or parts of a token, besides those that close it.</summary>
    public bool HasContent =>
        Rules.Any(rule => dfa.ModeChanges[rule] != ModeCode.Pop && dfa.Outputs[rule] != LexerOutputCode.Skip);

    /// <summary>
    /// Whether the mode reads the inside of a string or of similar text, where spaces are not skipped.
    /// </summary>
    public bool IsQuotedText => !IsDefault && HasContent && ClosingRules.Any() && !SkipsSpaces();

    /// <summary>Whether any pattern of this mode can start with a line feed.</summary>
    public bool ReadsLineEnds => StateAfter("\n") != DfaCode.NoState;

    /// <summary>The first lexer rule of this mode that gives a terminal, or <see cref="DfaCode.NoRule"/>.</summary>
    public int RuleOf(int terminal)
    {
        foreach (int rule in Rules)
        {
            if (dfa.Outputs[rule] == terminal)
            {
                return rule;
            }
        }

        return DfaCode.NoRule;
    }

    public bool HasRuleFor(int terminal) => RuleOf(terminal) != DfaCode.NoRule;

    /// <summary>
    /// Whether a terminal can be the next token. It can if this mode has it, or if skipped text or the first part of a
    /// token leads to a mode that has it.
    /// </summary>
    public bool CanReach(int terminal)
    {
        HashSet<int> visited = [number];
        var pending = new Stack<LexerMode>([this]);
        while (pending.TryPop(out LexerMode? mode))
        {
            if (mode.HasRuleFor(terminal))
            {
                return true;
            }

            foreach (int rule in mode.Rules)
            {
                int change = dfa.ModeChanges[rule];
                bool pushesWithoutToken = ModeCode.IsPush(change) && !LexerOutputCode.IsTerminal(dfa.Outputs[rule]);
                if (pushesWithoutToken && visited.Add(change))
                {
                    pending.Push(dfa.Modes[change]);
                }
            }
        }

        return false;
    }

    private int StateAfter(string character) => dfa.Step(dfa.ModeStarts[number], character.AsSpan(), 0).State;

    private bool SkipsSpaces()
    {
        int state = StateAfter(" ");
        if (state == DfaCode.NoState)
        {
            return false;
        }

        int rule = dfa.Accepts[state];
        return rule != DfaCode.NoRule && dfa.Outputs[rule] == LexerOutputCode.Skip;
    }

    /// <summary>The rules that are accepted in the states that the mode's start state can reach.</summary>
    private int[] FindRules()
    {
        HashSet<int> reachable = [dfa.ModeStarts[number]];
        var pending = new Stack<int>(reachable);
        while (pending.TryPop(out int state))
        {
            foreach (int next in dfa.SuccessorsOf(state))
            {
                if (reachable.Add(next))
                {
                    pending.Push(next);
                }
            }
        }

        IEnumerable<int> accepted = reachable.Select(state => dfa.Accepts[state]);
        return [.. accepted.Where(rule => rule != DfaCode.NoRule).Distinct().Order()];
    }
}
