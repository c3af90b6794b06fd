using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>
/// Applies the directives that set an option of the grammar, such as <c>%start</c> and <c>%expect</c>.
/// </summary>
internal sealed class YaccOptions(YaccRules rules)
{
    private const string ParserSuffix = "Parser";

    /// <summary>The directives that <see cref="Apply"/> has seen and that have no meaning here.</summary>
    public List<YaccDirective> PassedOver { get; } = [];

    /// <summary>Returns the definition with the option that a directive sets.</summary>
    /// <exception cref="SyntaxException">The argument of <c>%expect</c> or <c>%expect-rr</c> is invalid.</exception>
    public ParserDefinition Apply(ParserDefinition definition, YaccDirective directive)
    {
        // Bison takes the value of a %define bare, in quotes or in braces.
        string[] words = [.. directive.Arguments.Select(argument => argument.Text.Trim('"', '{', '}', ' '))];
        switch (directive.Name)
        {
            // YaccTerminals and YaccRules read these directives.
            case "%token" or "%left" or "%right" or "%nonassoc" or "%precedence":
            case "%nterm" or "%default-prec" or "%no-default-prec":
                return definition;
            case "%start":
                return definition with { Entries = definition.Entries.AddRange(EntriesOf(directive)) };
            case "%expect":
                return definition with { ExpectedShiftReduce = ExpectationOf(directive) };
            case "%expect-rr":
                return definition with { ExpectedReduceReduce = ExpectationOf(directive) };
            case "%define" when words is ["lr.type", "lalr"]:
                return definition;
            // IELR(1) takes the same decisions as canonical LR(1).
            case "%define" when words is ["lr.type", "canonical-lr" or "canonical_lr" or "ielr"]:
                return definition with { Method = ParsingMethod.Lr1 };
            case "%namespace" when words.Length > 0:
                return definition with { Namespace = string.Concat(words) };
            case "%parsertype" when words.Length == 1:
                return definition with { Name = GrammarNameOf(parserType: words[0]) };
            default:
                PassedOver.Add(directive);
                return definition;
        }
    }

    private static Expectation ExpectationOf(YaccDirective directive)
    {
        if (directive.Arguments is not [{ Number: int count } argument])
        {
            throw new SyntaxException(directive.Location, $"{directive.Name} takes one number");
        }

        return new Expectation(count, directive.Location.Through(argument.Location));
    }

    // GPPG's "%parsertype CalcParser" names the parser's class. The grammar for a class of that name is called Calc.
    private static string GrammarNameOf(string parserType)
    {
        bool hasSuffix = parserType != ParserSuffix && parserType.EndsWith(ParserSuffix, StringComparison.Ordinal);
        return hasSuffix ? parserType[..^ParserSuffix.Length] : parserType;
    }

    private Symbol[] EntriesOf(YaccDirective start) =>
        [.. start.Arguments.Where(argument => argument.IsSymbol).Select(rules.ResolveEntry)];
}
