namespace Parsergen.Analysis.Compiler.Definitions;

public enum ParsingMethod
{
    Ll1,
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
}

public static class ParsingMethods
{
    extension(ParsingMethod method)
    {
        /// <summary>As grammars and the command line spell it: <c>lalr1</c>.</summary>
        public string Keyword => method.ToString().ToLowerInvariant();

        /// <summary>As textbooks spell it: <c>LALR(1)</c>.</summary>
        public string Title => $"{method.ToString()[..^1].ToUpperInvariant()}({method.ToString()[^1]})";
    }

    /// <summary>The methods for which parsers are generated.</summary>
    public static ImmutableArray<ParsingMethod> Generated { get; } =
    [ParsingMethod.Ll1, ParsingMethod.Lalr1, ParsingMethod.Lr1];
}
