using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>A step that also shows an intermediate automaton.</summary>
public sealed record AutomatonStep(StepKind Kind, Automaton Result) : Step(Kind);
