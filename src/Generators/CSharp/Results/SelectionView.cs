using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>The arguments with which the runtime finds a label's children by a <see cref="ChildSelection"/>.</summary>
/// <param name="Symbols">The selected symbols, as a collection expression.</param>
/// <param name="Skip">How many of the selected children come before the label's.</param>
internal sealed record SelectionView(string Symbols, int Skip)
{
    /// <summary>Selects the symbols of the label's own targets. Returns null if that does not find the label.</summary>
    public static SelectionView? BySymbols(Label label, IEnumerable<Alternative> alternatives, GrammarNames names)
    {
        HashSet<Symbol> symbols = [.. label.Targets.Select(target => target.Symbol)];
        if (ChildSelection.SkipCount(label, alternatives, symbols.Contains) is not int skip)
        {
            return null;
        }

        IEnumerable<string> constants = symbols.OrderBy(symbol => symbol.Index).Select(Format);
        return new SelectionView($"[{string.Join(", ", constants)}]", skip);

        string Format(Symbol symbol) => $"{CSharpText.Number(symbol.Index)} /* {names.Of(symbol)} */";
    }

    /// <summary>
    /// Selects all nodes, which saves testing their rules. Returns null if that does not find the label.
    /// </summary>
    public static SelectionView? AmongNodes(
        Label label,
        IEnumerable<Alternative> alternatives,
        ParserDefinition definition
    )
    {
        int? skip = ChildSelection.SkipCount(label, alternatives, symbol => !definition.IsTerminal(symbol));
        return skip is null ? null : new SelectionView("[]", skip.Value);
    }
}
