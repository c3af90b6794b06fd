using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text;

/// <summary>A literal token. Two are equal if they match the same texts.</summary>
internal sealed record PgLiteral(string Text, bool IgnoreCase)
{
    public string Spelling => Wording.Quote(Text) + (IgnoreCase ? "i" : "");

    public RegularExpression Pattern => RegularExpression.Literal(Text, IgnoreCase);

    private string Key => IgnoreCase ? Text.ToLowerInvariant() : Text;

    /// <summary>Reads <c>'text'</c> or <c>"text"i</c>. Null, with a diagnostic, if it is invalid.</summary>
    public static PgLiteral? Read(Location token, DiagnosticBag diagnostics)
    {
        int close = token.Text.LastIndexOf(token.Text[0]);
        string suffix = token.Text[(close + 1)..];
        var text = new PatternText(token.Slice(1, close - 1));
        var value = new StringBuilder();
        try
        {
            while (!text.AtEnd)
            {
                int start = text.Offset;
                value.Append(
                    Rune.TryCreate(text.Peek() == '\\' ? Escapes.Read(text) : text.TakeCodePoint(), out Rune rune)
                        ? rune
                        : throw text.Invalid(start, "half of a surrogate pair is not a character")
                );
            }
        }
        catch (PatternException invalid)
        {
            diagnostics.Add(invalid.Diagnostic! with { Code = DiagnosticCode.InvalidLiteral });
            return null;
        }

        if (value.Length == 0 || suffix.Length > 1)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidLiteral,
                token,
                value.Length == 0
                    ? "a literal cannot be empty; for an empty alternative, write %empty"
                    : $"put a space before '{suffix}': an 'i' straight after a literal means that it ignores case"
            );
            return null;
        }

        string result = value.ToString();
        return new PgLiteral(
            result,
            suffix == "i"
                && !string.Equals(result.ToLowerInvariant(), result.ToUpperInvariant(), StringComparison.Ordinal)
        );
    }

    public bool Equals(PgLiteral? other) => other is not null && (Key, IgnoreCase) == (other.Key, other.IgnoreCase);

    public override int GetHashCode() => HashCode.Combine(Key, IgnoreCase);
}
