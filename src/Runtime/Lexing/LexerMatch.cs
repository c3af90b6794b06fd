using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>The result of one run of a lexer's DFA.</summary>
/// <param name="Rule">The lexer rule with the longest match, or <see cref="DfaCode.NoRule"/>.</param>
/// <param name="End">The offset past that match. With no match, it is the offset at which the run began.</param>
/// <param name="StopOffset">The offset at which the DFA could go no further. It may be past the match.</param>
/// <param name="StopState">The state of the DFA at that offset.</param>
internal readonly record struct LexerMatch(int Rule, int End, int StopOffset, int StopState)
{
    public bool Failed => Rule == DfaCode.NoRule;
}
