namespace Parsergen.GrammarDsl.Gold;

/// <summary>The names that GOLD gives a meaning, and its way to compare names.</summary>
internal static class GoldNames
{
    public const string NewLine = "NewLine";
    public const string Whitespace = "Whitespace";
    public const string Comment = "Comment";

    /// <summary>GOLD ignores the case of names, so <c>&lt;Expr&gt;</c> and <c>&lt;EXPR&gt;</c> are one rule.</summary>
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool AreEqual(string? first, string? second) => Comparer.Equals(first, second);
}
