using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>
/// Explains why no token matches at an offset. It also chooses how much text to skip, and in which modes to go on, so
/// that one mistake gives one error.
/// </summary>
/// <remarks>
/// A token may be read in several matches: the rules with <see cref="LexerOutputCode.More"/> read its first parts.
/// </remarks>
internal sealed class LexicalErrors(LexerDfa dfa)
{
    /// <summary>The results of <see cref="OnlyRuleAhead"/>, by DFA state.</summary>
    private readonly Dictionary<int, int> _onlyRuleAhead = [];

    /// <summary>
    /// The unreadable text from an offset to the end of the input, after an opening that is never closed.
    /// </summary>
    public static Lexeme NeverClosed(InputText input, TextSpan opening, int start)
    {
        var problem = new Problem(opening, $"{input.Excerpt(opening)} is never closed")
        {
            Kind = SyntaxErrorKind.Unclosed,
            ReachesEndOfInput = true,
        };
        return new Lexeme(SymbolCode.NoToken, TextSpan.Between(start, input.Length), problem);
    }

    /// <summary>
    /// Makes a token of the text at which the DFA has failed. If that text can only be the start of one kind of token,
    /// it stands for that token.
    /// </summary>
    /// <param name="input">The input.</param>
    /// <param name="start">The start of the token, which is before the failed match if parts of it were read.</param>
    /// <param name="modes">The modes in which the match has failed.</param>
    /// <param name="match">The failed match.</param>
    public ScanResult Recover(InputText input, int start, ModeStack modes, LexerMatch match)
    {
        var read = TextSpan.Between(start, match.StopOffset);
        if (input.IsLineEndAt(read.End) && MustCloseOnItsLine(modes))
        {
            return CloseAtLineEnd(input, read, modes);
        }

        if (read.End == input.Length && modes.OpenSkip is null && QuotedTextAround(modes) is { } quotedText)
        {
            return new ScanResult(UnfinishedParts(input, read, modes), OutermostOf(read, quotedText).Pop(), modes);
        }

        return RecoverInsideToken(input, read, modes, match);
    }

    /// <summary>
    /// Makes a token of the parts with which the input ends. They stand for the token that would have closed them.
    /// </summary>
    public Lexeme UnfinishedParts(InputText input, TextSpan parts, ModeStack modes)
    {
        ModeStack outermost = OutermostOf(parts, QuotedTextAround(modes) ?? modes);
        if (!outermost.IsOpenedByPart && QuotedTextAround(outermost) is null)
        {
            return NeverClosed(input, parts, parts.Start);
        }

        Lexeme token = NeverClosed(input, outermost.Opening, parts.Start);
        return token with { Terminal = ClosingTerminalOf(outermost.Mode) };
    }

    /// <summary>
    /// The tentative problem of a match that is the start of a longer token, if that token runs to the end of the
    /// input and is never closed. Null for any other match.
    /// </summary>
    public Problem? FindTentativeProblem(InputText input, int start, LexerMatch match)
    {
        if (match.StopOffset != input.Length)
        {
            return null;
        }

        bool hasNextCharacter = input.Decode(match.End, out int width) != CodeUnits.NoCodePoint;
        if (!hasNextCharacter || match.StopOffset <= match.End + width)
        {
            return null;
        }

        string? name = NounOf(OnlyRuleAhead(match.StopState));
        if (name is null)
        {
            return null;
        }

        return new Problem(TextSpan.Between(start, input.Length), $"unfinished {name}: it is never closed")
        {
            Kind = SyntaxErrorKind.Unclosed,
            IsTentative = true,
            ReachesEndOfInput = true,
        };
    }

    /// <summary>Whether the mode reads the text between an opening and a closing, and cannot read a line end.</summary>
    private static bool MustCloseOnItsLine(ModeStack modes) =>
        modes.Mode is { IsDefault: false, ReadsLineEnds: false }
        && modes.Mode.ClosingRules.Any()
        && (modes.Mode.HasContent || modes.IsOpenedBySkip);

    /// <summary>The modes of the string, or similar text, that the lexer is in; null if it is in none.</summary>
    private static ModeStack? QuotedTextAround(ModeStack modes)
    {
        // An escape may have pushed a mode of its own inside the string.
        if (modes is { IsOpenedByPart: true, Below.Mode.IsQuotedText: true })
        {
            modes = modes.Below;
        }

        return modes is { Mode.IsQuotedText: true, IsOpenedByRepair: false } ? modes : null;
    }

    /// <summary>
    /// The first of the modes that the parts of one token have pushed. The parser cannot see the other modes, so errors
    /// do not mention them.
    /// </summary>
    private static ModeStack OutermostOf(TextSpan parts, ModeStack modes)
    {
        while (modes.Below is { IsOpenedByPart: true } && modes.Below.Opening.Start >= parts.Start)
        {
            modes = modes.Below;
        }

        return modes;
    }

    /// <summary>Leaves a mode at the end of a line. The rest of the line stands for the token that closes it.</summary>
    private ScanResult CloseAtLineEnd(InputText input, TextSpan restOfLine, ModeStack modes)
    {
        ModeStack outermost = OutermostOf(restOfLine, modes);
        TextSpan opening = outermost.Opening;
        bool isOneLine = !input.HasLineEnd(TextSpan.Between(opening.Start, restOfLine.End));
        string message = $"{input.Excerpt(opening)} is never closed{(isOneLine ? " on its line" : "")}";
        var problem = new Problem(opening, message) { Kind = SyntaxErrorKind.Unclosed, IsUnclosedAtLineEnd = true };
        var token = new Lexeme(ClosingTerminalOf(outermost.Mode), restOfLine, problem);
        return new ScanResult(token, outermost.Pop(), modes);
    }

    /// <summary>
    /// Recovers where the DFA has stopped at a character, the obstacle, that no pattern allows there.
    /// </summary>
    private ScanResult RecoverInsideToken(InputText input, TextSpan read, ModeStack modes, LexerMatch match)
    {
        int codePoint = input.Decode(read.End, out int width);
        bool isIllFormed = codePoint == CodeUnits.NoCodePoint && read.End < input.Length;
        var obstacle = new TextSpan(read.End, width);
        bool hasReadText = match.StopOffset > match.End;
        int rule = hasReadText ? OnlyRuleAhead(match.StopState) : DfaCode.NoRule;
        FlawedToken? flawed = rule == DfaCode.NoRule ? null : FlawedToken.Read(input, match.End, modes.Mode, rule);
        Problem? problem = isIllFormed
            ? new Problem(obstacle, input.DescribeIllFormed(obstacle.Start)) { Kind = SyntaxErrorKind.InvalidEncoding }
            : DescribeObstacle(input, read, match.End, obstacle, rule, flawed);

        if (rule == DfaCode.NoRule || problem is null)
        {
            // A valid obstacle after some text may start the next token, so it is not skipped.
            int end = hasReadText && !isIllFormed ? read.End : obstacle.End;
            var unreadable = new Lexeme(SymbolCode.NoToken, TextSpan.Between(read.Start, end), problem);
            return new ScanResult(unreadable, modes, modes);
        }

        var text = TextSpan.Between(read.Start, flawed?.End ?? read.End);
        int output = dfa.Outputs[rule];
        if (!LexerOutputCode.IsTerminal(output))
        {
            return new ScanResult(new Lexeme(SymbolCode.NoToken, text, problem), modes, modes);
        }

        return new ScanResult(new Lexeme(output, text, problem), modes.After(rule, text), modes);
    }

    /// <summary>
    /// Says why an obstacle stops a token; null if all that can be said is that the text is unexpected.
    /// </summary>
    /// <param name="input">The input.</param>
    /// <param name="read">The text from the start of the token up to the obstacle.</param>
    /// <param name="matchStart">
    /// The start of the failed match. Any text before it is earlier parts of the token.
    /// </param>
    /// <param name="obstacle">The character at which the DFA has stopped. It is empty at the end of the input.</param>
    /// <param name="rule">The only lexer rule that could have matched, or <see cref="DfaCode.NoRule"/>.</param>
    /// <param name="flawed">That rule's token, if it is closed after the obstacle.</param>
    private Problem? DescribeObstacle(
        InputText input,
        TextSpan read,
        int matchStart,
        TextSpan obstacle,
        int rule,
        FlawedToken? flawed
    )
    {
        if (flawed is not null && dfa.Names[rule] is { } name)
        {
            return new Problem(flawed.Flaw, $"{input.Excerpt(flawed.Flaw)} is not allowed in {name}");
        }

        if (NounOf(rule) is { } noun)
        {
            var begun = TextSpan.Between(matchStart, read.End);
            string message = $"unfinished {noun}: found {input.Excerpt(obstacle)} after {input.Excerpt(begun)}";
            bool isCutShort = obstacle.Length == 0 || input.IsLineEndAt(obstacle.Start);
            return new Problem(begun, message)
            {
                Kind = isCutShort ? SyntaxErrorKind.Unclosed : null,
                ReachesEndOfInput = obstacle.Length == 0,
            };
        }

        if (read.Start < matchStart)
        {
            return new Problem(obstacle, $"unexpected {input.Excerpt(obstacle)} after {input.Excerpt(read)}");
        }

        return null;
    }

    /// <summary>The first terminal that leaves a mode, or <see cref="SymbolCode.NoToken"/>.</summary>
    private int ClosingTerminalOf(LexerMode mode) =>
        mode
            .ClosingRules.Select(rule => dfa.Outputs[rule])
            .FirstOrDefault(output => output >= SymbolCode.FirstToken, SymbolCode.NoToken);

    /// <summary>
    /// The lexer rule that the DFA would accept next from a state, whatever text came. If there are several such rules,
    /// it is <see cref="DfaCode.NoRule"/>.
    /// </summary>
    private int OnlyRuleAhead(int state)
    {
        if (!_onlyRuleAhead.TryGetValue(state, out int rule))
        {
            rule = SearchOnlyRuleAhead(state);
            _onlyRuleAhead[state] = rule;
        }

        return rule;
    }

    private int SearchOnlyRuleAhead(int start)
    {
        HashSet<int> visited = [start];
        HashSet<int> rules = [];
        var pending = new Stack<int>(visited);
        while (rules.Count <= 1 && pending.TryPop(out int state))
        {
            if (dfa.Accepts[state] != DfaCode.NoRule)
            {
                rules.Add(dfa.Accepts[state]);
                continue;
            }

            foreach (int next in dfa.SuccessorsOf(state))
            {
                if (visited.Add(next))
                {
                    pending.Push(next);
                }
            }
        }

        return rules.Count == 1 ? rules.Single() : DfaCode.NoRule;
    }

    /// <summary>The name of a lexer rule without its article; null for a literal or for no rule.</summary>
    private string? NounOf(int rule) =>
        rule != DfaCode.NoRule && dfa.Names[rule] is { } name ? Wording.WithoutArticle(name) : null;
}
