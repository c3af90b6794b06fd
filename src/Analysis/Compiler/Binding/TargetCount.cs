using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// The least and the greatest number of children that some references read in one match of an element. Each number is
/// 0, 1 or <see cref="Several"/>.
/// </summary>
internal readonly record struct TargetCount(int Min, int Max)
{
    /// <summary>Stands for any number above one.</summary>
    private const int Several = 2;

    private static TargetCount Zero => new(0, 0);

    private static TargetCount One => new(1, 1);

    /// <summary>Returns how many children the targets read in a match of any one of the alternatives.</summary>
    public static Cardinality CardinalityOf(
        ImmutableArray<Alternative> alternatives,
        ImmutableHashSet<Element.Reference> targets
    )
    {
        TargetCount count = InChoice([.. alternatives.Select(alternative => alternative.Body)], targets);
        if (count.Max == Several)
        {
            return Cardinality.Many;
        }

        return count.Min == 0 ? Cardinality.Optional : Cardinality.One;
    }

    private static TargetCount In(Element element, ImmutableHashSet<Element.Reference> targets) =>
        element switch
        {
            Element.Reference reference => targets.Contains(reference) ? One : Zero,
            Element.Choice => InChoice(element.Parts, targets),
            Element.Option option => new TargetCount(0, In(option.Body, targets).Max),
            Element.Repetition list => InList(list, targets),
            _ => InSequence(element.Parts, targets),
        };

    private static TargetCount InChoice(ImmutableArray<Element> options, ImmutableHashSet<Element.Reference> targets)
    {
        int min = Several;
        int max = 0;
        foreach (Element option in options)
        {
            TargetCount count = In(option, targets);
            min = Math.Min(min, count.Min);
            max = Math.Max(max, count.Max);
        }

        return new TargetCount(min, max);
    }

    private static TargetCount InSequence(ImmutableArray<Element> parts, ImmutableHashSet<Element.Reference> targets)
    {
        int min = 0;
        int max = 0;
        foreach (Element part in parts)
        {
            TargetCount count = In(part, targets);
            min += count.Min;
            max += count.Max;
        }

        return new TargetCount(Math.Min(min, Several), Math.Min(max, Several));
    }

    private static TargetCount InList(Element.Repetition list, ImmutableHashSet<Element.Reference> targets)
    {
        TargetCount inItem = In(list.Body, targets);
        TargetCount inSeparator = list.Separator is null ? Zero : In(list.Separator, targets);
        int min = list.AtLeastOne ? inItem.Min : 0;
        bool hasTarget = inItem.Max > 0 || inSeparator.Max > 0;
        return new TargetCount(min, hasTarget ? Several : 0);
    }
}
