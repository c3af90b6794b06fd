using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>A step that also shows the language that the construction has reached, in whichever form it has.</summary>
public sealed record LanguageStep(StepKind Kind, Language Result) : Step(Kind);
