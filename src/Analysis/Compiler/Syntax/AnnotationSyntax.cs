using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>Something that follows the body of an alternative. The binder allows one of each kind.</summary>
public abstract record AnnotationSyntax(Location Location)
{
    /// <summary><c>%prec Negation</c> gives the alternative the precedence of a member of a precedence line.</summary>
    public sealed record Prec(Location Location, SymbolSyntax Member) : AnnotationSyntax(Location);

    /// <summary><c>#Sum</c> names the alternative's node class. The name does not include the <c>#</c>.</summary>
    public sealed record NodeName(Location Location, string Name) : AnnotationSyntax(Location);

    /// <summary><c>{ a + b }</c> computes the alternative's value.</summary>
    /// <param name="Location">The action with its braces.</param>
    /// <param name="Code">The C# between the braces.</param>
    /// <param name="IsExpression">Whether the code is one expression. Otherwise it is statements.</param>
    /// <param name="Error">Why the code cannot be an action, or null if it can.</param>
    public sealed record Action(Location Location, Location Code, bool IsExpression, Diagnostic? Error)
        : AnnotationSyntax(Location);
}
