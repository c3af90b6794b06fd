using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// A label, such as <c>left</c> in <c>left:Expr</c>. One label covers all its uses in the alternatives that share a
/// node class, or in the one alternative of an action.
/// </summary>
/// <param name="Name">The name as the grammar writes it.</param>
/// <param name="Location">The first use.</param>
/// <param name="Type">The type of each child that the label names.</param>
/// <param name="Cardinality">How many children the label names in one match.</param>
/// <param name="Targets">The references that read those children.</param>
public sealed record Label(
    string Name,
    Location Location,
    LabelType Type,
    Cardinality Cardinality,
    ImmutableHashSet<Element.Reference> Targets
);
