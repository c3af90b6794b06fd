using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>What is known of a symbol, apart from its productions.</summary>
/// <param name="Name">The plain name, unique in its grammar: a literal is its text without quotes.</param>
/// <param name="Location">Where it is defined, or first used.</param>
public sealed record SymbolInfo(string Name, Location Location)
{
    /// <summary>The symbol as the grammar's rules spell it.</summary>
    public string Spelling { get; init; } = Name;

    /// <summary>The text of a terminal that has only one.</summary>
    public string? Literal { get; init; }

    /// <summary>A terminal as a letter of a word: its text, or if it has several, its name.</summary>
    public string Text => Literal ?? Name;

    /// <summary>What the author would have messages call a token.</summary>
    public string? Alias { get; init; }

    /// <summary>
    /// The symbol as a message shows it: by its alias or its name, or in quotes if it is a literal or a mark.
    /// </summary>
    public string Display =>
        (Alias, Literal) switch
        {
            ({ } words, _) when words.Any(char.IsLetter) || words is ['\'', _, .., '\''] => words,
            (null, null) => Name,
            _ => Runtime.Wording.Quote(Alias ?? Literal!),
        };

    public Precedence? Precedence { get; init; }

    /// <summary>
    /// For a keyword that may also be a name, and for the helper that derives either, the token of names.
    /// </summary>
    public Symbol? SoftFor { get; init; }

    /// <summary>Whether this nonterminal stands for a piece of EBNF, and so is not the author's.</summary>
    public bool IsHelper { get; init; }

    public static SymbolInfo EndOf(SourceFile file) => new("$", file.At(0, 0));
}
