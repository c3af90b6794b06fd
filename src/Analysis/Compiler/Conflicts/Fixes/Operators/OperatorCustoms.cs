using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>Finds the conventional rank of an operator from its text, or from the name of its token.</summary>
internal sealed class OperatorCustoms(Grammar grammar, ConflictShapes shapes)
{
    private static readonly Dictionary<string, OperatorRank> Infix = ByText(
        (OperatorRank.Sequence, "; semicolon"),
        (OperatorRank.List, ", comma"),
        (OperatorRank.Assignment, "= := <- += -= *= /= %= &= |= ^= <<= >>= assign"),
        (OperatorRank.Conditional, "? : question"),
        (OperatorRank.Equivalence, "<=> <-> ↔ ⇔ iff"),
        (OperatorRank.Implication, "=> -> → ⇒ implies arrow"),
        (OperatorRank.Or, "|| or ∨ xor ou"),
        (OperatorRank.And, "&& and ∧ et"),
        (OperatorRank.Equality, "== != <> ~= === !== ≠ eq ne neq"),
        (OperatorRank.Comparison, "< <= > >= ≤ ≥ lt le gt ge leq geq in is like between instanceof"),
        (OperatorRank.BitwiseOr, "| ∪"),
        (OperatorRank.BitwiseAnd, "& ∩"),
        (OperatorRank.Shift, "<< >> >>> shl shr"),
        (OperatorRank.Sum, "+ - − plus minus add sub"),
        (OperatorRank.Product, "* / % // × ÷ · div mod times star slash mul mult multiply divide"),
        (OperatorRank.Power, "^ ** ↑ pow power"),
        (OperatorRank.Access, ". dot ( [ lparen lbracket")
    );

    private static readonly Dictionary<string, OperatorRank> PrefixWords = ByText(
        (OperatorRank.Statement, "return throw raise yield print assert else do fun lambda λ"),
        (OperatorRank.Negation, "not non"),
        (OperatorRank.Prefix, "neg minus plus sub add bang tilde"),
        (OperatorRank.Prefix, "sizeof alignof typeof keyof await new delete void ref")
    );

    private readonly HashSet<string> _texts = new(
        grammar.Terminals.Select(terminal => TextOf(grammar[terminal])),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>
    /// Whether <c>=</c> is a comparison. It is in a language that has no <c>==</c>, but has <c>:=</c> or conditions.
    /// </summary>
    private readonly bool _equalsCompares =
        !grammar.Terminals.Any(terminal => TextOf(grammar[terminal]) == "==")
        && grammar.Terminals.Any(terminal =>
            TextOf(grammar[terminal]) == ":="
            || Infix.GetValueOrDefault(TextOf(grammar[terminal])) is >= OperatorRank.Or and <= OperatorRank.Comparison
        );

    public static Associativity AssociativityOf(OperatorRank rank) =>
        rank
            is OperatorRank.Statement
                or OperatorRank.Assignment
                or OperatorRank.Conditional
                or OperatorRank.Implication
                or OperatorRank.Negation
                or OperatorRank.Prefix
                or OperatorRank.Power
            ? Associativity.Right
            : Associativity.Left;

    public OperatorRank OfInfix(Symbol token)
    {
        string text = TextOf(grammar[token]);
        return text switch
        {
            "=" when _equalsCompares => OperatorRank.Equality,
            "^" when _texts.Contains("**") || (_texts.Contains("&") && _texts.Contains("|")) => OperatorRank.BitwiseXor,

            // In a language that has the word "or", the sign means something else, such as SQL's concatenation.
            "||" when _texts.Contains("or") && !_texts.Contains("&&") => OperatorRank.Unknown,
            _ => Infix.GetValueOrDefault(text, OperatorRank.Unknown),
        };
    }

    /// <summary>
    /// The token of a prefix operator that languages rank in different ways, or that has no conventional rank.
    /// </summary>
    public Symbol? DoubtfulPrefixOf(Production production)
    {
        if (shapes.StartsWithOperand(production) || production.Body is not [Symbol sign, _] || !IsWord(sign))
        {
            return null;
        }

        if (!PrefixWords.TryGetValue(TextOf(grammar[sign]), out OperatorRank rank))
        {
            return HasInfixOperator(OperatorRank.Assignment) ? sign : null;
        }

        // In Pascal and Lua, "not a = b" negates a alone.
        return rank == OperatorRank.Negation && HasInfixOperator(OperatorRank.Equality) ? sign : null;
    }

    public OperatorRank Of(Production production)
    {
        if (!shapes.StartsWithOperand(production))
        {
            return OfPrefix(production);
        }

        Symbol sign = production.Body[1];
        bool isInfix = shapes.EndsWithOperand(production);
        if (!grammar.IsTerminal(sign))
        {
            return isInfix || sign == production.Body[0] ? OperatorRank.Application : OperatorRank.Access;
        }

        OperatorRank infix = OfInfix(IsNegatedOperator(production) ? production.Body[2] : sign);
        if (isInfix)
        {
            return infix;
        }

        if (TextOf(grammar[sign]) is "++" or "--" or "->")
        {
            return OperatorRank.Access;
        }

        // E '*' is a postfix operator, and E '*' Number is a product.
        return production.Body.Length > 2 && infix != OperatorRank.Unknown ? infix : OperatorRank.Postfix;
    }

    private static Dictionary<string, OperatorRank> ByText(params (OperatorRank Rank, string Operators)[] rows) =>
        rows.SelectMany(row => row.Operators.Split(' ').Select(text => (text, row.Rank)))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static string TextOf(SymbolInfo token)
    {
        string text = token.Literal ?? token.Alias?.Trim('\'') ?? token.Name;

        // T_PLUS and TOKEN_PLUS are PLUS.
        int underscore = text.IndexOf('_');
        return underscore > 0 && text[0] is 'T' or 't' ? text[(underscore + 1)..] : text;
    }

    /// <summary>
    /// A cast is a prefix operator. Any other form with several parts, such as <c>if E then E</c>, is a statement.
    /// </summary>
    private OperatorRank OfPrefix(Production production)
    {
        string text = TextOf(grammar[production.Body[0]]);
        if (production.Body.Length > 2)
        {
            bool isCast = text == "(" && TextOf(grammar[production.Body[^2]]) == ")";
            return isCast ? OperatorRank.Prefix : OperatorRank.Statement;
        }

        return IsWord(production.Body[0])
            ? PrefixWords.GetValueOrDefault(text, OperatorRank.Statement)
            : OperatorRank.Prefix;
    }

    private bool IsWord(Symbol symbol) => grammar.IsTerminal(symbol) && TextOf(grammar[symbol]).Any(char.IsLetter);

    /// <summary>Whether the production is like <c>E 'not' 'in' E</c>, which ranks as <c>in</c> does.</summary>
    private bool IsNegatedOperator(Production production) =>
        production.Body is [_, Symbol first, Symbol second, _, ..]
        && grammar.IsTerminal(second)
        && PrefixWords.GetValueOrDefault(TextOf(grammar[first])) == OperatorRank.Negation;

    /// <summary>Whether the grammar has an infix or postfix operator of a rank, or of a tighter one.</summary>
    private bool HasInfixOperator(OperatorRank loosest) =>
        grammar.Productions.Any(production => shapes.StartsWithOperand(production) && Of(production) >= loosest);
}
