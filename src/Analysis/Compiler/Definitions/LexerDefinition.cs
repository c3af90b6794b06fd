using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>How a grammar's input is split into tokens.</summary>
/// <param name="Modes">The names of the modes. The lexer starts in the first.</param>
/// <param name="Rules">The rules in order of priority. Of two longest matches, that of the earlier rule wins.</param>
public sealed record LexerDefinition(ImmutableArray<string> Modes, ImmutableArray<LexerRule> Rules)
{
    /// <summary>The name of the mode in which the lexer starts.</summary>
    public const string DefaultMode = "Default";

    /// <summary>The index of that mode in <see cref="Modes"/>.</summary>
    public const int DefaultModeIndex = 0;

    private const string WhiteSpace = " \t\r\n";

    /// <summary>The character sets that the author has named, so that a writer can keep their names.</summary>
    public ImmutableArray<(string Name, CodePointSet Set)> NamedSets { get; init; } = [];

    /// <summary>
    /// Makes the lexer for a grammar whose terminals are literals. It skips each white-space character that no literal
    /// starts with.
    /// </summary>
    /// <param name="terminals">The terminals, each at the index of its symbol.</param>
    /// <param name="location">The location to give to the rule for white space.</param>
    public static LexerDefinition OfLiterals(IEnumerable<SymbolInfo> terminals, Location location)
    {
        List<LexerRule> rules = [];
        HashSet<char> firstCharacters = [];
        foreach ((int index, SymbolInfo terminal) in terminals.Index())
        {
            if (terminal.Literal is not null)
            {
                var pattern = RegularExpression.Literal(terminal.Literal, ignoreCase: false);
                var symbol = new Symbol(index);
                rules.Add(new LexerRule(terminal.Display, symbol, pattern, terminal.Location) { IsLiteral = true });
                firstCharacters.Add(terminal.Literal[0]);
            }
        }

        var skipped = CodePointSet.Of(WhiteSpace.Except(firstCharacters).Select(character => (int)character));
        if (!skipped.IsEmpty)
        {
            var oneOrMore = new RegularExpression.Repeat(new RegularExpression.OneOf(skipped), 1, null);
            rules.Add(new LexerRule("Space", Terminal: null, oneOrMore, location));
        }

        return new LexerDefinition([DefaultMode], [.. rules]);
    }
}
