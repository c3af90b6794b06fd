using System.ComponentModel;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>A grammar's symbols. Terminals come first, and terminal 0 is the end of the input.</summary>
/// <param name="terminalCount">The number of terminals.</param>
/// <param name="names">Each symbol's name, as messages show it.</param>
/// <param name="rules">The nonterminal of each alternative that the grammar's author wrote.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SymbolTable(int terminalCount, string[] names, ReadOnlySpan<int> rules)
{
    internal int TerminalCount { get; } = terminalCount;

    internal string[] Names { get; } = names;

    internal int[] Rules { get; } = rules.ToArray();

    /// <summary>Every terminal except the end of the input.</summary>
    internal IEnumerable<int> Tokens => Enumerable.Range(SymbolCode.FirstToken, TerminalCount - SymbolCode.FirstToken);

    internal bool IsTerminal(int symbol) => symbol < TerminalCount;

    /// <summary>Whether a terminal is a fixed text, such as <c>'if'</c>. The name of a literal is in quotes.</summary>
    internal bool IsLiteral(int terminal) => Names[terminal] is ['\'' or '"', ..];

    internal string NameOf(int symbol) => Names[symbol];

    /// <summary>The nonterminal that an alternative belongs to.</summary>
    internal int RuleOf(int alternative) => Rules[alternative];
}
