using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Cli.Commands;

/// <summary>
/// A method of <c>parse</c>: a parsing method that has a table, or a chart parser, which takes any grammar.
/// </summary>
/// <param name="Keyword">How the command line names it.</param>
/// <param name="TableMethod">The parsing method; null for a chart parser.</param>
internal sealed record RunMethod(string Keyword, ParsingMethod? TableMethod)
{
    public static RunMethod Cyk { get; } = new("cyk", TableMethod: null);

    public static RunMethod Earley { get; } = new("earley", TableMethod: null);

    public static RunMethod[] All { get; } = [.. Enum.GetValues<ParsingMethod>().Select(Of), Cyk, Earley];

    public static RunMethod Of(ParsingMethod method) => new(method.Keyword, method);
}
