using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>How a grammar's input is split into tokens.</summary>
/// <param name="Modes">The names of the modes. The lexer starts in the first.</param>
/// <param name="Rules">In order of priority: of two longest matches, the earlier rule's wins.</param>
public sealed record LexerDefinition(ImmutableArray<string> Modes, ImmutableArray<LexerRule> Rules)
{
    public const string DefaultMode = "Default";

    public const int DefaultModeIndex = 0;

    /// <summary>Sets that the author has given names, for a writer to keep.</summary>
    public ImmutableArray<(string Name, CodePointSet Set)> NamedSets { get; init; } = [];

    /// <summary>
    /// A lexer for terminals that are their own text, which skips the white space that none of them starts with.
    /// </summary>
    public static LexerDefinition OfLiterals(IEnumerable<SymbolInfo> terminals, Location location)
    {
        LexerRule[] literals =
        [
            .. terminals
                .Index()
                .Where(token => token.Item.Literal is not null)
                .Select(token => new LexerRule(
                    token.Item.Display,
                    new Symbol(token.Index),
                    RegularExpression.Literal(token.Item.Literal!, ignoreCase: false),
                    token.Item.Location
                )
                {
                    IsLiteral = true,
                }),
        ];
        var space = CodePointSet.Of(
            " \t\r\n".Except(terminals.Select(token => token.Literal?[0] ?? '\0')).Select(blank => (int)blank)
        );
        var skip = new LexerRule(
            "Space",
            Terminal: null,
            new RegularExpression.Repeat(new RegularExpression.OneOf(space), 1, null),
            location
        );
        return new LexerDefinition([DefaultMode], space.IsEmpty ? [.. literals] : [.. literals, skip]);
    }
}

/// <summary>A pattern, and what to do when it matches.</summary>
/// <param name="Name">The token's name, or a literal in its quotes.</param>
/// <param name="Terminal">The token to give; null to skip the text.</param>
/// <param name="Pattern">What to match.</param>
/// <param name="Location">Where it is declared.</param>
public sealed record LexerRule(string Name, Symbol? Terminal, RegularExpression Pattern, Location Location)
{
    public bool IsLiteral { get; init; }

    /// <summary>The modes in which the rule applies.</summary>
    public ImmutableArray<int> Modes { get; init; } = [0];

    public int? Pushes { get; init; }

    public bool Pops { get; init; }

    /// <summary>Whether the match is neither a token nor skipped, but the start of the next token.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Where it is given, the pattern only opens the match.</summary>
    public Closing? Until { get; init; }

    /// <summary>Whether the pattern has yet to be given the other case of its letters.</summary>
    public bool IgnoresCase { get; init; }

    public RegularExpression Matches => IgnoresCase ? Pattern.IgnoringCase() : Pattern;
}

/// <summary>
/// The text that ends a token: <c>Before</c>, a part of the token's opening, and <c>After</c>. That part is all but the
/// first <c>Lead</c> and the last <c>Trail</c> characters; with a lead of -1 there is none.
/// </summary>
public sealed record Closing(string Before, string After = "", int Lead = -1, int Trail = 0);
