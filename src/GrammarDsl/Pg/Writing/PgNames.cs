using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Gives the symbols of a grammar from another notation distinct names that are legal in a .pg file.</summary>
internal sealed class PgNames
{
    private const int KelvinSign = 0x212A;
    private const int CapitalIWithDot = 0x130;

    private readonly NameScope _scope = new("ε");
    private readonly string[] _symbolNames;

    public PgNames(ParserDefinition definition)
    {
        ILookup<Symbol?, LexerRule> lexerRules = definition.Lexer.Rules.ToLookup(rule => rule.Terminal);
        _symbolNames = new string[definition.Symbols.Length];

        // The names that are already legal are claimed first, so that a changed name cannot take one of them.
        IEnumerable<Symbol> symbols = Enumerable
            .Range(0, definition.Symbols.Length)
            .Select(index => new Symbol(index))
            .Where(symbol => symbol != Symbol.End)
            .OrderBy(symbol => !IsIdentifier(definition[symbol].Name));
        foreach (Symbol symbol in symbols)
        {
            SymbolInfo info = definition[symbol];
            if (info.Literal is null)
            {
                string suffix = definition.IsTerminal(symbol) ? "Token" : "Rule";
                _symbolNames[symbol.Index] = Claim(InWords(info.Name), suffix);
            }
            else
            {
                bool ignoresCase = lexerRules[symbol].Any(NeedsIgnoreCaseFlag);
                _symbolNames[symbol.Index] = new LiteralValue(info.Literal, ignoresCase).Spelling;
            }
        }
    }

    /// <summary>The name of a symbol, or a literal in its quotes.</summary>
    public string this[Symbol symbol] => _symbolNames[symbol.Index];

    /// <summary>Returns whether a lexer rule ignores case, and matches more letters because of that.</summary>
    public static bool NeedsIgnoreCaseFlag(LexerRule rule) => rule.IgnoresCase && rule.Pattern.Sets().Any(LacksACase);

    /// <summary>
    /// Returns a legal name that resembles the given one. <c>Add Exp</c> gives <c>AddExp</c>, <c>a.b</c> gives
    /// <c>a_b</c>, and <c>E'</c> gives <c>E_</c>.
    /// </summary>
    public static string ToIdentifier(string name)
    {
        string trimmed = name.Trim('<', '>', ' ');
        string joined = Regex.Replace(trimmed, " +(.)", wordStart => wordStart.Groups[1].Value.ToUpperInvariant());
        string identifier = string.Concat(
            joined.EnumerateRunes().Select(rune => MarkNames.IsNamePart(rune) ? rune.ToString() : "_")
        );
        bool startsLegally = identifier is [char first, ..] && (first == '_' || char.IsLetter(first));
        return startsLegally ? identifier : $"_{identifier}";
    }

    /// <summary>Reserves and returns a legal name that resembles the given one and is not yet in use.</summary>
    public string Claim(string name, string suffixIfTaken)
    {
        string identifier = ToIdentifier(name);
        return _scope.Claim(identifier, identifier + suffixIfTaken);
    }

    private static bool IsIdentifier(string name) => ToIdentifier(name) == name;

    // Case folding adds the Kelvin sign to [Kk] and the dotted I to [Ii]. Those two do not count, so that [A-Za-z]
    // needs no flag.
    private static bool LacksACase(CodePointSet set)
    {
        CodePointSet otherCases = CaseFolding.Close(set).Except(set);
        return otherCases.Members.Any(codePoint => codePoint is not (KelvinSign or CapitalIWithDot));
    }

    /// <summary>Replaces the punctuation of a quoted name, or of a mid-rule action's <c>$@1</c>, with words.</summary>
    private static string InWords(string name)
    {
        bool isQuoted = name is ['\'', .., '\''] or ['"', .., '"'];
        return isQuoted ? MarkNames.SpellOut(name[1..^1]) : name.Replace("$@", "midrule");
    }
}
