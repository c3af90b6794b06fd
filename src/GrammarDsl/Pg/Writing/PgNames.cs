using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Legal and distinct .pg names for what another notation has named.</summary>
internal sealed class PgNames
{
    private readonly NameScope _scope = new("ε");
    private readonly string[] _symbols;

    public PgNames(ParserDefinition definition)
    {
        ILookup<Symbol?, LexerRule> rules = definition.Lexer.Rules.ToLookup(rule => rule.Terminal);
        _symbols = new string[definition.Symbols.Length];
        // A name that is legal already keeps itself.
        foreach (
            (int at, SymbolInfo info) in definition
                .Symbols.Index()
                .Skip(1)
                .OrderBy(symbol => Legal(symbol.Item.Name) != symbol.Item.Name)
        )
        {
            _symbols[at] = info.Literal is { } text
                ? new PgLiteral(text, rules[new Symbol(at)].Any(HasCase)).Spelling
                : Claim(
                    info.Name is ['\'', .., '\''] or ['"', .., '"']
                        ? MarkNames.SpellOut(info.Name[1..^1])
                        : info.Name.Replace("$@", "midrule"),
                    at < definition.TerminalCount ? "Token" : "Rule"
                );
        }
    }

    public string this[Symbol symbol] => _symbols[symbol.Index];

    /// <summary>Whether a rule ignores case, and that matters to more than the Kelvin sign and the dotted I.</summary>
    public static bool HasCase(LexerRule rule) =>
        rule.IgnoresCase
        && rule.Pattern.Sets()
            .Any(set => CaseFolding.Close(set).Except(set).Members.Any(other => other is not (0x212A or 0x130)));

    /// <summary>
    /// <c>Add Exp</c> gives <c>AddExp</c>, <c>a.b</c> gives <c>a_b</c>, and <c>E'</c> gives <c>E_</c>.
    /// </summary>
    public static string Legal(string name)
    {
        string joined = Regex.Replace(name.Trim('<', '>', ' '), " +(.)", word =>
            word.Groups[1].Value.ToUpperInvariant()
        );
        string legal = string.Concat(
            joined.EnumerateRunes().Select(rune => MarkNames.IsNamePart(rune) ? $"{rune}" : "_")
        );
        return legal is [char first, ..] && (first == '_' || char.IsLetter(first)) ? legal : $"_{legal}";
    }

    public string Claim(string name, string suffix) => _scope.Claim(Legal(name), Legal(name) + suffix);
}
