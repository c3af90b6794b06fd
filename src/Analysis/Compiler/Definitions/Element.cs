using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// A part of an alternative, in EBNF, with its names resolved. Elements are compared by reference, so two uses of one
/// symbol are different elements.
/// </summary>
public abstract class Element
{
    private Element(Location location, ImmutableArray<Element> parts)
    {
        Location = location;
        Parts = parts;
    }

    public Location Location { get; }

    /// <summary>The elements directly inside this one, from left to right.</summary>
    public ImmutableArray<Element> Parts { get; }

    /// <summary>Returns this element and all elements inside it, in the order in which they are written.</summary>
    public IEnumerable<Element> SelfAndDescendants()
    {
        var stack = new Stack<Element>([this]);
        while (stack.TryPop(out Element? element))
        {
            yield return element;
            for (int index = element.Parts.Length - 1; index >= 0; index--)
            {
                stack.Push(element.Parts[index]);
            }
        }
    }

    /// <summary>Returns the uses of symbols in this element, from left to right.</summary>
    public IEnumerable<Reference> References() => SelfAndDescendants().OfType<Reference>();

    /// <summary>Returns whether this element can match the empty string, given which symbols can.</summary>
    public bool IsNullable(Func<Symbol, bool> isNullable) =>
        this switch
        {
            Reference reference => isNullable(reference.Symbol),
            Choice => Parts.Any(option => option.IsNullable(isNullable)),
            Option or Repetition { AtLeastOne: false } => true,
            Repetition repetition => repetition.Body.IsNullable(isNullable),
            _ => Parts.All(part => part.IsNullable(isNullable)),
        };

    /// <summary>A use of a terminal or a nonterminal.</summary>
    public sealed class Reference(Location location, Symbol symbol) : Element(location, [])
    {
        public Symbol Symbol { get; } = symbol;
    }

    /// <summary><c>X Y Z</c>. With no parts, it matches the empty string.</summary>
    public sealed class Sequence(Location location, ImmutableArray<Element> items) : Element(location, items);

    /// <summary><c>(X | Y | Z)</c></summary>
    public sealed class Choice(Location location, ImmutableArray<Element> options) : Element(location, options)
    {
        /// <summary>
        /// Whether this choice stands for a token that has soft keywords. The author wrote only that token, which is
        /// the first option. The other options are its keywords.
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

        /// <summary>What comes between two items, or null if nothing does.</summary>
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
