using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// Warns of an alternative whose children can be labelled in two ways, as those of <c>a:'x'? b:'x'?</c> can. The parser
/// may see no conflict in that, since both ways give the same children.
/// </summary>
/// <remarks>It searches the product of the alternative's NFA with itself for two paths that differ in a label.</remarks>
internal sealed class LabelAmbiguity
{
    /// <summary>The search gives up after this many pairs of places, which takes an alternative of hundreds of symbols.</summary>
    private const int MostPairs = 500_000;

    private readonly IReadOnlyList<(int Symbol, int Next, int Otherwise)> _places;

    /// <summary>For each place, the names of the labels that it has, joined by colons.</summary>
    private readonly string[] _labels;

    private LabelAmbiguity(Alternative alternative, ImmutableArray<Label> labels)
    {
        var pattern = new ChildPlaces(alternative, hasSoftKeywords: false);
        _places = pattern.Places;
        _labels = [.. _places.Select(_ => "")];
        foreach (Label label in labels)
        {
            foreach (int place in pattern.PlacesOf(label))
            {
                _labels[place] += $"{label.Name}:";
            }
        }
    }

    public static void Check(
        ParserDefinition definition,
        Alternative alternative,
        ImmutableArray<Label> labels,
        DiagnosticBag diagnostics
    )
    {
        // Only an alternative that makes a choice has two paths.
        if (labels.IsEmpty || alternative.Body.SelfAndDescendants().All(IsPlain))
        {
            return;
        }

        var search = new LabelAmbiguity(alternative, labels);
        if (search.FindTwoPaths() is not { } steps)
        {
            return;
        }

        int[] used = search.PathThatIsUsed([.. steps.Select(step => step.One)]);
        int[] other = [.. steps.Select(step => step.One)];
        if (search.HaveSameLabels(used, other))
        {
            other = [.. steps.Select(step => step.Other)];
        }

        diagnostics.Warning(
            DiagnosticCode.AmbiguousLabels,
            alternative.Location,
            $"the labels of this alternative of '{definition[alternative.Rule].Name}' are ambiguous",
            $"The same children are read as  {search.Spell(definition, used)}",
            $"but could as well be           {search.Spell(definition, other)}",
            "An earlier part takes all that it can. Rewrite the alternative so that each child has only one place."
        );

        static bool IsPlain(Element element) => element is Element.Sequence or Element.Labelled or Element.Reference;
    }

    /// <summary>The places that two paths read, child by child, for a shortest run of children; null if there is none.</summary>
    private List<(int One, int Other)>? FindTwoPaths()
    {
        if (!HasSymbolWithTwoLabellings())
        {
            return null;
        }

        HashSet<(int, int, bool)> seen = [];
        var waiting = new PriorityQueue<Pair, int>([(new Pair(0, 0, Differs: false, Length: 0, Before: null), 0)]);
        while (seen.Count < MostPairs && waiting.TryDequeue(out Pair? pair, out _))
        {
            if (pair is { One: ChildPlaces.End, Other: ChildPlaces.End, Differs: true })
            {
                return StepsTo(pair);
            }

            if (seen.Add((pair.One, pair.Other, pair.Differs)))
            {
                waiting.EnqueueRange(Successors(pair).Select(next => (next, next.Length)));
            }
        }

        return null;
    }

    private bool HasSymbolWithTwoLabellings() =>
        Enumerable
            .Range(0, _places.Count)
            .Where(place => !IsFork(place))
            .GroupBy(place => _places[place].Symbol, place => _labels[place])
            .Any(labellings => labellings.Distinct().Skip(1).Any());

    private Pair[] Successors(Pair pair)
    {
        if (IsFork(pair.One))
        {
            return [pair with { One = _places[pair.One].Next }, pair with { One = _places[pair.One].Otherwise }];
        }

        if (IsFork(pair.Other))
        {
            return
            [
                pair with
                {
                    Other = _places[pair.Other].Next,
                },
                pair with
                {
                    Other = _places[pair.Other].Otherwise,
                },
            ];
        }

        bool hasEnded = pair.One == ChildPlaces.End || pair.Other == ChildPlaces.End;
        if (hasEnded || _places[pair.One].Symbol != _places[pair.Other].Symbol)
        {
            return [];
        }

        bool differs = pair.Differs || _labels[pair.One] != _labels[pair.Other];
        return [new Pair(_places[pair.One].Next, _places[pair.Other].Next, differs, pair.Length + 1, pair)];
    }

    private static List<(int One, int Other)> StepsTo(Pair last)
    {
        List<(int One, int Other)> steps = [];
        for (Pair? pair = last.Before; pair is not null; pair = pair.Before)
        {
            steps.Add((pair.One, pair.Other));
        }

        steps.Reverse();
        return steps;
    }

    /// <summary>The path that generated code takes for the children of another path.</summary>
    private int[] PathThatIsUsed(int[] path)
    {
        int[][] labels =
        [
            .. Enumerable.Range(0, _labels.Length).GroupBy(place => _labels[place]).Select(places => places.ToArray()),
        ];
        var pattern = new ChildPattern(
            [.. _places.Select(place => place.Symbol)],
            [.. _places.Select(place => place.Next)],
            [.. _places.Select(place => place.Otherwise)],
            labels
        );
        int[] children = Array.ConvertAll(path, place => _places[place].Symbol);
        pattern.Match(children);
        return children;
    }

    private bool HaveSameLabels(int[] one, int[] other) =>
        one.Zip(other).All(places => _labels[places.First] == _labels[places.Second]);

    private bool IsFork(int place) => place != ChildPlaces.End && _places[place].Symbol == ChildPlaces.Fork;

    private string Spell(ParserDefinition definition, int[] path) =>
        string.Join(' ', path.Select(place => _labels[place] + definition[new Symbol(_places[place].Symbol)].Spelling));

    /// <param name="One">The place of one path.</param>
    /// <param name="Other">The place of the other.</param>
    /// <param name="Differs">Whether the paths have given a child different labels.</param>
    /// <param name="Length">How many children they have read.</param>
    /// <param name="Before">The places that read the last child.</param>
    private sealed record Pair(int One, int Other, bool Differs, int Length, Pair? Before);
}
