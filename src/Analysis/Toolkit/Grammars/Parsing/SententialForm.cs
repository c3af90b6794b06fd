using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>
/// A sentential form. Of a long form, it has only the part around the next nonterminal to be rewritten.
/// </summary>
/// <param name="Symbols">The symbols.</param>
/// <param name="CutBefore">Whether symbols before them are left out.</param>
/// <param name="CutAfter">Whether symbols after them are left out.</param>
/// <param name="Alternative">The index of the alternative that led to this form. Null for the first form.</param>
public sealed record SententialForm(ImmutableArray<Symbol> Symbols, bool CutBefore, bool CutAfter, int? Alternative);
