using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Code;

/// <summary>
/// Reads the preprocessor directives of one block of C#, as the compiler does when no symbol is defined. The branches
/// of an <c>#if</c> may each open the same brace, or hold text that is not C#, so only one of them can be counted.
/// </summary>
internal sealed partial class CSharpDirectives(string text)
{
    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    /// <summary>For each open <c>#if</c>, whether one of its branches has been taken.</summary>
    private readonly Stack<bool> _hasTakenBranch = [];

    // These directives cannot contain a closing brace. So in "#endif }", the brace is left to close the action.
    [GeneratedRegex(
        """
            \G\#[\t\p{Zs}]* ( (?<name>if|elif|else|endif)\b (?<condition>[^/}\r\n\u0085\u2028\u2029]*)
            | (pragma|nullable|line)\b ("[^"\r\n]*"|[^/}\r\n\u0085\u2028\u2029])* )
            """,
        Options
    )]
    private static partial Regex Directive { get; }

    [GeneratedRegex(@"\G\#[\t\p{Zs}]* (region|endregion|warning|error)\b [^\r\n\u0085\u2028\u2029]*", Options)]
    private static partial Regex MessageDirective { get; }

    [GeneratedRegex(
        @"[\r\n\u0085\u2028\u2029] [\t\v\f\p{Zs}]* (?<directive>\#[\t\p{Zs}]* (?<name>if|elif|else|endif)\b)",
        Options
    )]
    private static partial Regex ConditionalLine { get; }

    /// <summary>
    /// If a directive with free text, such as <c>#region it's {</c>, starts at an offset, returns the end of its line.
    /// Otherwise returns null.
    /// </summary>
    public int? EndOfMessage(int offset)
    {
        if (text[offset] != '#')
        {
            return null;
        }

        Match message = MessageDirective.Match(text, offset);
        return message.Success ? offset + message.Length : null;
    }

    /// <summary>
    /// Reads the directive at an offset with the lines that it disables. Returns null if there is none.
    /// </summary>
    public CodePiece? TryRead(int offset)
    {
        if (text[offset] != '#')
        {
            return null;
        }

        int? messageEnd = EndOfMessage(offset);
        if (messageEnd is not null)
        {
            return new CodePiece(CodePieceKind.Comment, offset, messageEnd.Value);
        }

        Match directive = Directive.Match(text, offset);
        if (!directive.Success)
        {
            return null;
        }

        int end = offset + directive.Length;
        bool isCodeEnabled = Apply(directive.Groups["name"].Value, directive.Groups["condition"].Value);
        return isCodeEnabled
            ? new CodePiece(CodePieceKind.Comment, offset, end)
            : new CodePiece(CodePieceKind.Disabled, offset, StartOfNextBranch(end));
    }

    /// <summary>Records the effect of a directive, and returns whether the code after it is compiled.</summary>
    private bool Apply(string name, string condition)
    {
        switch (name)
        {
            case "if":
                return EnterBranch(isEarlierBranchTaken: false, PreprocessorCondition.Holds(condition));
            case "elif":
                return EnterBranch(LeaveBranch(), PreprocessorCondition.Holds(condition));
            case "else":
                return EnterBranch(LeaveBranch(), conditionHolds: true);
            case "endif":
                LeaveBranch();
                return true;
            default:
                return true;
        }
    }

    /// <summary>Returns whether the branch is taken. Only the first branch whose condition holds is.</summary>
    private bool EnterBranch(bool isEarlierBranchTaken, bool conditionHolds)
    {
        _hasTakenBranch.Push(isEarlierBranchTaken || conditionHolds);
        return !isEarlierBranchTaken && conditionHolds;
    }

    /// <summary>
    /// Returns whether the innermost <c>#if</c> has taken a branch. If none is open, it returns false.
    /// </summary>
    private bool LeaveBranch() => _hasTakenBranch.TryPop(out bool hasTakenBranch) && hasTakenBranch;

    /// <summary>
    /// Returns the offset of the next <c>#elif</c>, <c>#else</c> or <c>#endif</c> of the same <c>#if</c>, or the end of
    /// the text if there is none.
    /// </summary>
    private int StartOfNextBranch(int from)
    {
        int depth = 0;
        for (Match line = ConditionalLine.Match(text, from); line.Success; line = line.NextMatch())
        {
            string name = line.Groups["name"].Value;
            if (name == "if")
            {
                depth++;
            }
            else if (depth == 0)
            {
                return line.Groups["directive"].Index;
            }
            else if (name == "endif")
            {
                depth--;
            }
        }

        return text.Length;
    }
}
