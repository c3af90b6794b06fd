using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>One alternative of a rule, in the EBNF that its author wrote.</summary>
/// <param name="Index">Its index in <see cref="ParserDefinition.Alternatives"/>.</param>
/// <param name="Rule">The nonterminal that it belongs to.</param>
/// <param name="Body">What it matches.</param>
public sealed record Alternative(int Index, Symbol Rule, Element.Sequence Body)
{
    public Location Location => Body.Location;

    /// <summary>The token or the marker that its <c>%prec</c> names, or null if it has no <c>%prec</c>.</summary>
    public SymbolInfo? PrecedenceOf { get; init; }

    /// <summary>The name that <c>#Name</c> gives to its node class, or null if it gives none.</summary>
    public string? NodeName { get; init; }

    /// <summary>The code that computes its value, or null if it has no action.</summary>
    public ActionCode? Action { get; init; }
}
