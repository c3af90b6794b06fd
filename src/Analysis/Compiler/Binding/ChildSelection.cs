using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// A way to find a label's children that needs no <see cref="ChildNfa"/>: take the children that have one of some
/// symbols, and skip the first few. A list gets all the rest, and any other label gets the next one, if there is one.
/// </summary>
/// <remarks>
/// In <c>first:Term ('+' rest:Term)*</c>, both labels select the terms. <c>first</c> skips none of them, and
/// <c>rest</c> skips one.
/// </remarks>
public static class ChildSelection
{
    /// <summary>
    /// Returns the number of children to skip, or null if no number finds exactly the label's children in every match.
    /// </summary>
    /// <param name="label">The label.</param>
    /// <param name="alternatives">The alternatives that share the label.</param>
    /// <param name="isSelected">Tells the symbols to take. These must include those of the label's targets.</param>
    public static int? SkipCount(Label label, IEnumerable<Alternative> alternatives, Func<Symbol, bool> isSelected)
    {
        var numbering = new Numbering(isSelected);
        foreach (Alternative alternative in alternatives)
        {
            numbering.Number(alternative.Body, before: default);
        }

        Count[] targets = [.. label.Targets.Select(target => numbering.CountsBefore[target])];
        Count[] others =
        [
            .. numbering.CountsBefore.Where(use => !label.Targets.Contains(use.Key)).Select(use => use.Value),
        ];
        long skip = targets.Min(target => target.Min);
        bool areLast = others.All(other => other.Max < skip);
        bool hasOwnPlace =
            targets.All(target => target.Max == skip) && others.All(other => other.Max < skip || other.Min > skip);
        return areLast || (hasOwnPlace && label.Cardinality != Cardinality.Many) ? (int)skip : null;
    }

    /// <summary>The least and the greatest number of selected children.</summary>
    private readonly record struct Count(long Min, long Max)
    {
        public const long Unbounded = int.MaxValue;

        public Count Plus(Count other) => new(Min + other.Min, Math.Min(Max + other.Max, Unbounded));

        public Count Or(Count other) => new(Math.Min(Min, other.Min), Math.Max(Max, other.Max));
    }

    /// <summary>Finds how many selected children can come before each use of a selected symbol.</summary>
    private sealed class Numbering(Func<Symbol, bool> isSelected)
    {
        public Dictionary<Element.Reference, Count> CountsBefore { get; } = [];

        /// <summary>Numbers the uses in an element, and returns how many selected children the element reads.</summary>
        public Count Number(Element element, Count before) =>
            element switch
            {
                Element.Reference reference => NumberReference(reference, before),
                Element.Choice => element.Parts.Select(option => Number(option, before)).Aggregate((a, b) => a.Or(b)),
                Element.Option option => Number(option.Body, before).Or(default),
                Element.Repetition list => NumberList(list, before),
                _ => NumberSequence(element.Parts, before),
            };

        private Count NumberReference(Element.Reference reference, Count before)
        {
            if (!isSelected(reference.Symbol))
            {
                return default;
            }

            CountsBefore[reference] = before;
            return new Count(1, 1);
        }

        private Count NumberSequence(ImmutableArray<Element> items, Count before)
        {
            Count read = default;
            foreach (Element item in items)
            {
                read = read.Plus(Number(item, before.Plus(read)));
            }

            return read;
        }

        private Count NumberList(Element.Repetition list, Count before)
        {
            if (!list.References().Any(reference => isSelected(reference.Symbol)))
            {
                return default;
            }

            Count beforeItem = before with { Max = Count.Unbounded };
            Count inItem = Number(list.Body, beforeItem);
            if (list.Separator is not null)
            {
                Number(list.Separator, beforeItem.Plus(inItem));
            }

            return new Count(list.AtLeastOne ? inItem.Min : 0, Count.Unbounded);
        }
    }
}
