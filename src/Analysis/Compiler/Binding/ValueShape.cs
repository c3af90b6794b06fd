using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>An alternative of a rule that has a type, and so computes a value.</summary>
/// <param name="Alternative">The alternative.</param>
/// <param name="Type">The type of the rule.</param>
/// <param name="Labels">
/// The labels that the action can use. An alternative with no action has one label, for the child whose value it
/// passes on.
/// </param>
public sealed record ValueShape(Alternative Alternative, RuleType Type, ImmutableArray<Label> Labels);
