using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>One alternative of a rule.</summary>
/// <param name="Location">The body and the annotations.</param>
/// <param name="Body">What the alternative matches.</param>
/// <param name="Annotations">What follows the body, in the order of the file.</param>
public sealed record AlternativeSyntax(
    Location Location,
    ElementSyntax.Sequence Body,
    ImmutableArray<AnnotationSyntax> Annotations
);
