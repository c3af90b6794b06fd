namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Says whether two grammars have parse trees of the same shapes. The shape of a tree is the tree without the names of
/// its nonterminals, such as <c>[a [c] b]</c>.
/// </summary>
/// <param name="AreSame">Null if a limit was reached before the answer was known.</param>
/// <param name="Witness">A shape that only one of the grammars has. Null if none was found.</param>
/// <param name="IsInFirst">Whether it is the first grammar that has the witness.</param>
public sealed record TreeShapes(bool? AreSame, string? Witness = null, bool IsInFirst = false);
