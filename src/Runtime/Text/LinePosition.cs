namespace Parsergen.Runtime;

/// <summary>A position in the input, as an editor shows it.</summary>
/// <param name="Line">The line, from 1. LF, CRLF and CR each end one line.</param>
/// <param name="Column">The column, from 1, in UTF-16 code units whatever the input's encoding.</param>
public readonly record struct LinePosition(int Line, int Column);
