using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>A piece of an alternative, in EBNF. Two elements are equal only if they are the same piece.</summary>
public abstract class Element
{
    private Element(Location location, ImmutableArray<Element> parts) => (Location, Parts) = (location, parts);

    public Location Location { get; }

    public ImmutableArray<Element> Parts { get; }

    /// <summary>This element and all those in it, in the order in which they are written.</summary>
    public IEnumerable<Element> SelfAndDescendants()
    {
        var waiting = new Stack<Element>([this]);
        while (waiting.TryPop(out Element? element))
        {
            yield return element;
            for (int at = element.Parts.Length - 1; at >= 0; at--)
            {
                waiting.Push(element.Parts[at]);
            }
        }
    }

    public IEnumerable<Reference> References() => SelfAndDescendants().OfType<Reference>();

    public bool IsNullable(Func<Symbol, bool> isNullable) =>
        this switch
        {
            Reference reference => isNullable(reference.Symbol),
            Choice => Parts.Any(option => option.IsNullable(isNullable)),
            Option or Repetition { AtLeastOne: false } => true,
            Repetition repetition => repetition.Body.IsNullable(isNullable),
            _ => Parts.All(part => part.IsNullable(isNullable)),
        };

    /// <summary>A terminal or a rule.</summary>
    public sealed class Reference(Location location, Symbol symbol) : Element(location, [])
    {
        public Symbol Symbol { get; } = symbol;
    }

    public sealed class Sequence(Location location, ImmutableArray<Element> items) : Element(location, items);

    public sealed class Choice(Location location, ImmutableArray<Element> options) : Element(location, options)
    {
        /// <summary>
        /// Whether the author wrote only the first option, a token of names, and the others are its soft keywords.
        /// </summary>
        public bool IsSoft { get; init; }
    }

    /// <summary><c>X?</c></summary>
    public sealed class Option(Location location, Element body) : Element(location, [body])
    {
        public Element Body => Parts[0];
    }

    /// <summary><c>X*</c>, <c>X+</c>, <c>X ** S</c> or <c>X ++ S</c>.</summary>
    public sealed class Repetition(Location location, Element body, Element? separator, bool atLeastOne)
        : Element(location, separator is null ? [body] : [body, separator])
    {
        public Element Body => Parts[0];

        public Element? Separator { get; } = separator;

        public bool AtLeastOne { get; } = atLeastOne;
    }

    /// <summary><c>name:X</c></summary>
    public sealed class Labelled(Location location, string name, Element body) : Element(location, [body])
    {
        public string Name { get; } = name;

        public Element Body => Parts[0];
    }
}
