using System.Diagnostics.CodeAnalysis;
using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// A lexical group of GOLD: text from a start to an end that is read as one token. <c>Comment Start</c> and
/// <c>Comment End</c> define the group <c>Comment Block</c>. <c>Comment Line</c> defines a group that runs to the end
/// of the line.
/// </summary>
/// <param name="Container">The name of the terminal that the whole text makes, such as <c>Comment</c>.</param>
/// <param name="Start">The lexer rule that opens the group.</param>
/// <param name="End">The lexer rule that closes the group, or null for a line group.</param>
internal sealed record GoldGroup(string Container, LexerRule Start, LexerRule? End)
{
    [MemberNotNullWhen(false, nameof(End))]
    public bool IsLine => End is null;

    public string Name => IsLine ? $"{Container} Line" : $"{Container} Block";
}
