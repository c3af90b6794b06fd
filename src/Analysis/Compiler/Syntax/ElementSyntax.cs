using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A part of the body of an alternative, in EBNF.</summary>
public abstract record ElementSyntax(Location Location)
{
    /// <summary>Adds the names and literals in this element to a list, from left to right.</summary>
    internal abstract void CollectSymbols(List<SymbolSyntax> symbols);

    /// <summary>A use of a rule, a token or a literal.</summary>
    public sealed record Reference(SymbolSyntax Symbol) : ElementSyntax(Symbol.Location)
    {
        internal override void CollectSymbols(List<SymbolSyntax> symbols) => symbols.Add(Symbol);
    }

    /// <summary>
    /// <c>X Y Z</c>. A sequence that has no text is located at the arrow, bar or bracket before it.
    /// </summary>
    public sealed record Sequence(Location Location, ImmutableArray<ElementSyntax> Items) : ElementSyntax(Location)
    {
        internal override void CollectSymbols(List<SymbolSyntax> symbols)
        {
            foreach (ElementSyntax item in Items)
            {
                item.CollectSymbols(symbols);
            }
        }
    }

    /// <summary><c>(X Y)</c> or <c>(X | Y)</c>. There is at least one option.</summary>
    public sealed record Group(Location Location, ImmutableArray<Sequence> Options) : ElementSyntax(Location)
    {
        internal override void CollectSymbols(List<SymbolSyntax> symbols)
        {
            foreach (Sequence option in Options)
            {
                option.CollectSymbols(symbols);
            }
        }
    }

    /// <summary><c>X?</c></summary>
    public sealed record Option(Location Location, ElementSyntax Body) : ElementSyntax(Location)
    {
        internal override void CollectSymbols(List<SymbolSyntax> symbols) => Body.CollectSymbols(symbols);
    }

    /// <summary><c>X*</c> or <c>X+</c>, whose separator is null, or <c>X ** S</c> or <c>X ++ S</c>.</summary>
    public sealed record Repetition(Location Location, ElementSyntax Body, ElementSyntax? Separator, bool AtLeastOne)
        : ElementSyntax(Location)
    {
        internal override void CollectSymbols(List<SymbolSyntax> symbols)
        {
            Body.CollectSymbols(symbols);
            Separator?.CollectSymbols(symbols);
        }
    }

    /// <summary><c>label:X</c></summary>
    public sealed record Labelled(Location Location, NameSyntax Label, ElementSyntax Body) : ElementSyntax(Location)
    {
        internal override void CollectSymbols(List<SymbolSyntax> symbols) => Body.CollectSymbols(symbols);
    }
}
