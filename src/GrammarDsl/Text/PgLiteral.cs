using System.Text;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Patterns;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Reads a literal token as a .pg file writes it: <c>'text'</c>, or <c>"text"i</c> to ignore case. The formats of
/// automata borrow its escapes.
/// </summary>
internal static class PgLiteral
{
    private const string IgnoreCaseSuffix = "i";

    /// <summary>Reads a literal with its quotes. If it is invalid, reports an error and returns null.</summary>
    public static LiteralValue? Read(Location token, DiagnosticBag diagnostics)
    {
        int closingQuote = token.Text.LastIndexOf(token.Text[0]);
        string suffix = token.Text[(closingQuote + 1)..];
        string text;
        try
        {
            text = Unescape(new PatternText(token.Slice(1, closingQuote - 1)));
        }
        catch (PatternException invalid)
        {
            diagnostics.Add(invalid.Diagnostic with { Code = DiagnosticCode.InvalidLiteral });
            return null;
        }

        if (text.Length == 0)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidLiteral,
                token,
                "a literal cannot be empty; for an empty alternative, write %empty"
            );
            return null;
        }

        if (suffix.Length > IgnoreCaseSuffix.Length)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidLiteral,
                token,
                $"put a space before '{suffix}': an 'i' straight after a literal means that it ignores case"
            );
            return null;
        }

        return new LiteralValue(text, IgnoreCase: suffix == IgnoreCaseSuffix && HasCase(text));
    }

    private static string Unescape(PatternText text)
    {
        var value = new StringBuilder();
        while (!text.AtEnd)
        {
            int start = text.Offset;
            int codePoint = text.Peek() == '\\' ? Escapes.Read(text) : text.TakeCodePoint();
            if (!Rune.TryCreate(codePoint, out Rune rune))
            {
                throw text.Invalid(start, "half of a surrogate pair is not a character");
            }

            value.Append(rune);
        }

        return value.ToString();
    }

    private static bool HasCase(string text) =>
        !string.Equals(text.ToLowerInvariant(), text.ToUpperInvariant(), StringComparison.Ordinal);
}
