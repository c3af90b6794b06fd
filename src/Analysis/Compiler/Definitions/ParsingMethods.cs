using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>The names of the parsing methods, and the methods that generated parsers can use.</summary>
public static class ParsingMethods
{
    extension(ParsingMethod method)
    {
        /// <summary>The name in a grammar and on the command line, such as <c>lalr1</c>.</summary>
        public string Keyword => method.ToString().ToLowerInvariant();

        /// <summary>The name in textbooks, such as <c>LALR(1)</c>.</summary>
        public string Title =>
            method switch
            {
                ParsingMethod.Ll1 => "LL(1)",
                ParsingMethod.Lr0 => "LR(0)",
                ParsingMethod.Slr1 => "SLR(1)",
                ParsingMethod.Lalr1 => "LALR(1)",
                ParsingMethod.Lr1 => "LR(1)",
                _ => throw new ArgumentOutOfRangeException(nameof(method)),
            };
    }

    /// <summary>The methods for which parsers are generated.</summary>
    public static ImmutableArray<ParsingMethod> Generated { get; } =
    [ParsingMethod.Ll1, ParsingMethod.Lalr1, ParsingMethod.Lr1];

    /// <summary>The values of <c>%parser</c>, as a message lists them.</summary>
    public static string GeneratedKeywords => Wording.List([.. Generated.Select(method => method.Keyword)], "or");
}
