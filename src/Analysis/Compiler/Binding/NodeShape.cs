using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>A node class: the alternatives of a rule without a type that make it, and its labels.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Name">The <c>#Name</c> of the alternatives, or null for the alternatives that have none.</param>
/// <param name="Alternatives">The alternatives.</param>
/// <param name="Labels">The labels of all those alternatives.</param>
public sealed record NodeShape(
    Symbol Rule,
    string? Name,
    ImmutableArray<Alternative> Alternatives,
    ImmutableArray<Label> Labels
);
