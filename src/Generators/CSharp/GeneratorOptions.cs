namespace Parsergen.Generators.CSharp;

/// <summary>The choices about a generated file that the grammar does not make.</summary>
public sealed record GeneratorOptions
{
    /// <summary>The namespace of the generated types, or null for the global namespace.</summary>
    public string? Namespace { get; init; }

    public Visibility Visibility { get; init; }

    public Layout Layout { get; init; }

    /// <summary>
    /// The path from the generated file to the grammar, for <c>#line</c> directives. If it is null, none is written.
    /// </summary>
    public string? GrammarPath { get; init; }
}
