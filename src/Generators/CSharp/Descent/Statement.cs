namespace Parsergen.Generators.CSharp.Descent;

/// <summary>One line of a recursive-descent method.</summary>
/// <param name="Indent">The spaces before the line, beyond those of the method's body.</param>
/// <param name="Kind">What the line does.</param>
/// <param name="Argument">The tokens, method, alternative or variable that the line mentions, if any.</param>
internal sealed record Statement(string Indent, StatementKind Kind, string Argument);
