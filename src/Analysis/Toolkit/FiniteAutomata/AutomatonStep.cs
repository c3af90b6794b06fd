using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>A step that also shows the automaton that the construction has reached.</summary>
public sealed record AutomatonStep(StepKind Kind, Automaton Result) : Step(Kind);
