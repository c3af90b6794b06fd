using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Writes an expression in the syntax of a token's pattern.</summary>
internal static class PatternWriter
{
    /// <param name="expression">What to write, without the slashes around it.</param>
    /// <param name="spellSet">Writes one set as an atom.</param>
    public static string Write(RegularExpression expression, Func<CodePointSet, string> spellSet)
    {
        return Union(expression) is { Length: > 0 } text ? text : "()";

        string Union(RegularExpression whole) =>
            whole is RegularExpression.Union { Operands.IsEmpty: false }
                ? string.Join('|', whole.Operands.Select(Union))
                : Product(whole);
        string Product(RegularExpression whole) =>
            whole switch
            {
                RegularExpression.Product => string.Concat(whole.Operands.Select(Product)),
                RegularExpression.Repeat repeat => Atom(repeat.Body) + Count(repeat) + (repeat.IsLazy ? "?" : ""),
                _ => Atom(whole),
            };
        string Atom(RegularExpression whole) =>
            whole switch
            {
                RegularExpression.OneOf leaf => spellSet(leaf.Set),
                RegularExpression.Union { Operands: [] } => spellSet(CodePointSet.Empty),
                not RegularExpression.Repeat and { Operands: [RegularExpression only] } => Atom(only),
                _ => $"({Union(whole)})",
            };
    }

    private static string Count(RegularExpression.Repeat repeat) =>
        (repeat.Least, repeat.Most) switch
        {
            (0, null) => "*",
            (1, null) => "+",
            (0, 1) => "?",
            (int least, var most) => least == most ? $"{{{least}}}" : $"{{{least},{most}}}",
        };
}
