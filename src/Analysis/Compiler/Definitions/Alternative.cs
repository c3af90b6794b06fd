using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>One alternative of a rule, as its author wrote it.</summary>
/// <param name="Index">Its place among all the grammar's alternatives, in file order.</param>
/// <param name="Rule">The nonterminal that it belongs to.</param>
/// <param name="Body">What it matches.</param>
public sealed record Alternative(int Index, Symbol Rule, Element.Sequence Body)
{
    public Location Location => Body.Location;

    /// <summary>What <c>%prec</c> names, if it is given.</summary>
    public SymbolInfo? PrecedenceOf { get; init; }

    /// <summary>The <c>#Name</c> of its node class.</summary>
    public string? NodeName { get; init; }

    public ActionCode? Action { get; init; }
}

/// <summary>The C# between an action's braces: an expression, or statements.</summary>
public sealed record ActionCode(Location Location, bool IsExpression);
