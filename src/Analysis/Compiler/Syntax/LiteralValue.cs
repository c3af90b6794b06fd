using Parsergen.Analysis.Core.Regex;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>
/// A decoded literal. Two are equal if they match the same texts, as <c>'if'i</c> and <c>"IF"i</c> do.
/// </summary>
/// <param name="Text">The text, without quotes and with its escapes decoded. It is never empty.</param>
/// <param name="IgnoreCase">Whether the literal also matches the other cases of its letters.</param>
public sealed record LiteralValue(string Text, bool IgnoreCase)
{
    /// <summary>The literal as messages and reports show it, such as <c>'if'i</c>.</summary>
    public string Spelling => Wording.Quote(Text) + (IgnoreCase ? "i" : "");

    /// <summary>The regular expression that matches what this literal matches.</summary>
    public RegularExpression Pattern => RegularExpression.Literal(Text, IgnoreCase);

    private string ComparedText => IgnoreCase ? Text.ToLowerInvariant() : Text;

    public bool Equals(LiteralValue? other) =>
        other is not null && IgnoreCase == other.IgnoreCase && ComparedText == other.ComparedText;

    public override int GetHashCode() => HashCode.Combine(ComparedText, IgnoreCase);
}
