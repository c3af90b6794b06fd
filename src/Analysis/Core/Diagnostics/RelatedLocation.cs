namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>A second location that a diagnostic shows, and the text that is printed beside its underline.</summary>
public sealed record RelatedLocation(Location Location, string Label);
