using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A rule, such as <c>Sum&lt;int&gt; -> a:Sum '+' b:Term { a + b } | Term ;</c>.</summary>
/// <param name="Location">The whole rule.</param>
/// <param name="Name">The nonterminal that the rule declares.</param>
/// <param name="Type">The C# type between the angle brackets, or null if the rule has no type.</param>
/// <param name="Alternatives">The alternatives, of which there is at least one.</param>
public sealed record RuleSyntax(
    Location Location,
    NameSyntax Name,
    Location? Type,
    ImmutableArray<AlternativeSyntax> Alternatives
) : DeclarationSyntax(Location);
