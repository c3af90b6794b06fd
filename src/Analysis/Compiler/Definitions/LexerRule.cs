using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>A pattern, and what the lexer does when the pattern matches.</summary>
/// <param name="Name">The name of the token or the skipped text, or a literal with its quotes.</param>
/// <param name="Terminal">The token that a match gives, or null if the parser does not see the match.</param>
/// <param name="Pattern">The pattern, before <see cref="IgnoresCase"/> is applied.</param>
/// <param name="Location">Where the rule is declared.</param>
public sealed record LexerRule(string Name, Symbol? Terminal, RegularExpression Pattern, Location Location)
{
    /// <summary>Whether the pattern was written as a literal.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>The indices of the modes in which the rule applies.</summary>
    public ImmutableArray<int> Modes { get; init; } = [LexerDefinition.DefaultModeIndex];

    /// <summary>The index of the mode that a match enters, or null if it enters none.</summary>
    public int? Pushes { get; init; }

    /// <summary>Whether a match leaves the current mode.</summary>
    public bool Pops { get; init; }

    /// <summary>Whether a match becomes the start of the next token, as with <c>%more</c>.</summary>
    public bool IsPartial { get; init; }

    /// <summary>
    /// The text that ends a match. Null if the pattern matches all of the text, and not only its start.
    /// </summary>
    public Closing? Until { get; init; }

    /// <summary>Whether the rule also matches the other cases of the letters in <see cref="Pattern"/>.</summary>
    public bool IgnoresCase { get; init; }

    /// <summary>The pattern, after <see cref="IgnoresCase"/> is applied.</summary>
    public RegularExpression Matches => IgnoresCase ? Pattern.IgnoringCase() : Pattern;
}
