namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// The text that ends a token with an <c>%until</c> clause. It may repeat a part of the opening, which is the text that
/// the token's pattern matched. For example, Lua's <c>[==[</c> is closed by <c>]==]</c>: the text before and after the
/// repeated part is <c>]</c>, and the lead and the trail are both 1.
/// </summary>
/// <param name="Before">The text before the repeated part.</param>
/// <param name="After">The text after the repeated part.</param>
/// <param name="Lead">How many characters of the opening precede the part, or <see cref="NoRepeatedPart"/>.</param>
/// <param name="Trail">How many characters of the opening follow the part.</param>
public sealed record Closing(string Before, string After = "", int Lead = Closing.NoRepeatedPart, int Trail = 0)
{
    /// <summary>The lead of a closing that is a fixed text. The runtime's tables use the same value.</summary>
    public const int NoRepeatedPart = -1;
}
