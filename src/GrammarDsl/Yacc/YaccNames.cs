using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Gives each symbol of a grammar a distinct name that Bison accepts.</summary>
internal sealed partial class YaccNames
{
    private const char AsciiDelete = '\x7F';

    /// <summary>
    /// Unicode normalization refuses U+FFFE, so the code points from here on are dropped from a name.
    /// </summary>
    private const int FirstDroppedCodePoint = 0xFFFE;

    private readonly NameScope _scope = new("YYEOF", "YYerror", "YYUNDEF");
    private readonly string[] _names;

    public YaccNames(Grammar grammar)
    {
        _names = new string[grammar.SymbolCount];
        for (int index = 0; index < _names.Length; index++)
        {
            _names[index] = ClaimName(grammar.Symbols[index], isTerminal: index < grammar.TerminalCount);
        }
    }

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex IllegalCharacters { get; }

    public string this[Symbol symbol] => _names[symbol.Index];

    /// <summary>Returns a C identifier that resembles a name: <c>début-2</c> gives <c>debut_2</c>.</summary>
    public static string ToIdentifier(string name)
    {
        string identifier = IllegalCharacters.Replace(RemoveAccents(name), "_");
        if (identifier != name)
        {
            identifier = identifier.Trim('_');
        }

        if (identifier == "")
        {
            return "symbol";
        }

        return char.IsAsciiDigit(identifier[0]) ? $"_{identifier}" : identifier;
    }

    private static string RemoveAccents(string name)
    {
        string normalizable = string.Concat(name.EnumerateRunes().Where(rune => rune.Value < FirstDroppedCodePoint));
        string decomposed = normalizable.Normalize(NormalizationForm.FormD);
        return string.Concat(
            decomposed.Where(character => char.GetUnicodeCategory(character) != UnicodeCategory.NonSpacingMark)
        );
    }

    // Lowering names a helper after the EBNF that it stands for. The helper "Expr++','" is written as Expr_list.
    private static string NameOfHelper(string name)
    {
        if (name.StartsWith("rest of", StringComparison.Ordinal))
        {
            return ToIdentifier(name);
        }

        string element = ToIdentifier(name.Split("++")[0]);
        return $"{element}_list".Replace("symbol_", "");
    }

    private string ClaimName(SymbolInfo symbol, bool isTerminal)
    {
        // In Bison, error is a predefined token, so it cannot be the name of a rule.
        if (symbol is { Name: "error", Literal: null })
        {
            return isTerminal ? "error" : _scope.Claim("error_rule");
        }

        // A literal of one ASCII character needs no name, unless another terminal has taken that character.
        if (symbol.Literal is [> '\0' and < AsciiDelete])
        {
            string character = YaccLiteral.Quote(symbol.Literal, '\'');
            if (_scope.Claim(character) == character)
            {
                return character;
            }
        }

        // Bison makes a C constant of each token name. Capitals keep a literal such as 'if' apart from C's keywords.
        if (symbol.Literal is not null && (symbol.Name == symbol.Literal || symbol.Name[0] is '\'' or '"'))
        {
            return _scope.Claim(ToIdentifier(MarkNames.SpellOut(symbol.Literal)).ToUpperInvariant());
        }

        if (symbol.IsHelper)
        {
            return _scope.Claim(NameOfHelper(symbol.Name));
        }

        return _scope.Claim(ToIdentifier(symbol.Name.Replace("$@", "midrule")));
    }
}
