using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A pattern that is a literal, as in <c>%token Plus '+'</c>.</summary>
public sealed record LiteralPatternSyntax(LiteralSyntax Literal) : PatternSyntax(Literal.Location)
{
    public override PatternExpansion Expand(FragmentLookup fragments, bool ignoreCase, int depth)
    {
        if (Literal.Value is not { } value)
        {
            return new PatternExpansion(Expression: null, [Literal.Error!]);
        }

        return new PatternExpansion(RegularExpression.Literal(value.Text, value.IgnoreCase || ignoreCase), []);
    }
}
