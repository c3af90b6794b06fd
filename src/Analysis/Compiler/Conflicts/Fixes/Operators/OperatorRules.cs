using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>
/// Recognises a rule that only lists operators, such as <c>Op</c> in <c>E -> E Op E</c> with <c>Op -> '+' | '*'</c>. A
/// production takes its precedence from its own tokens, so the operators of such a rule cannot be ranked.
/// </summary>
internal static class OperatorRules
{
    /// <summary>How deeply such rules may nest in each other.</summary>
    public const int MaxDepth = 3;

    /// <summary>The operator rules in a production, if the production has no token to take a precedence from.</summary>
    public static IEnumerable<Symbol> In(Grammar grammar, Production production) =>
        production.Body.Any(grammar.IsTerminal)
            ? []
            : production.Body.Where(symbol => IsOperatorRule(grammar, symbol, MaxDepth));

    private static bool IsOperatorRule(Grammar grammar, Symbol rule, int depth) =>
        depth > 0
        && !grammar[rule].IsHelper
        && grammar.ProductionsOf(rule).All(production => IsOperator(grammar, production, depth));

    private static bool IsOperator(Grammar grammar, Production production, int depth)
    {
        if (production.Body is [Symbol only])
        {
            return grammar.IsTerminal(only) || IsOperatorRule(grammar, only, depth - 1);
        }

        return !production.Body.IsEmpty && production.Body.All(grammar.IsTerminal);
    }
}
