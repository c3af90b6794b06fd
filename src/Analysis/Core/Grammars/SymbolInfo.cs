using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>Everything that is known of a symbol, apart from its productions.</summary>
/// <param name="Name">The plain name, which is unique in its grammar. That of a literal is its text, unquoted.</param>
/// <param name="Location">Where the symbol is defined, or first used.</param>
public sealed record SymbolInfo(string Name, Location Location)
{
    /// <summary>The symbol as it is written in the grammar's rules, with any quotes or angle brackets.</summary>
    public string Spelling { get; init; } = Name;

    /// <summary>The text of a terminal that matches only one text. Null for any other symbol.</summary>
    public string? Literal { get; init; }

    /// <summary>How a terminal is written as a letter of a word: its literal if it has one, or else its name.</summary>
    public string Text => Literal ?? Name;

    /// <summary>What the author wants messages to call a token. Null if the author has not said.</summary>
    public string? Alias { get; init; }

    /// <summary>
    /// The symbol as a message shows it: its alias, or else its literal, or else its name. A literal is put in quotes,
    /// and so is an alias that has no letter and no quotes of its own.
    /// </summary>
    public string Display
    {
        get
        {
            if (Alias is null)
            {
                return Literal is null ? Name : Wording.Quote(Literal);
            }

            bool isQuoted = Alias is ['\'', _, .., '\''];
            return isQuoted || Alias.Any(char.IsLetter) ? Alias : Wording.Quote(Alias);
        }
    }

    /// <summary>Null if the symbol has no precedence.</summary>
    public Precedence? Precedence { get; init; }

    /// <summary>
    /// For a soft keyword, the terminal of the names that it may also be. The helper that derives that terminal or its
    /// soft keywords has the same value. Null for any other symbol.
    /// </summary>
    public Symbol? SoftFor { get; init; }

    /// <summary>Whether this nonterminal was made for a piece of EBNF, and so is not one of the author's.</summary>
    public bool IsHelper { get; init; }

    /// <summary>Describes <see cref="Symbol.End"/> for the grammar in a file.</summary>
    public static SymbolInfo EndOf(SourceFile file) => new("$", file.At(0, 0));

    /// <summary>Describes a terminal whose name is also its text.</summary>
    internal static SymbolInfo OfLetter(string letter, Location location) => new(letter, location) { Literal = letter };
}
