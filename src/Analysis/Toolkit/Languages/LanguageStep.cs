using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>A step that also shows an intermediate language, in whichever form that language has.</summary>
public sealed record LanguageStep(StepKind Kind, Language Result) : Step(Kind);
