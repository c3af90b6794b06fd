namespace Parsergen.Runtime;

/// <summary>A span of the input, and the words to show beside its mark in an excerpt.</summary>
internal sealed record LabelledSpan(TextSpan Span, string Label);
