using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// Chooses the symbols that open a level of nesting, which is what <c>MaxDepth</c> counts. Every recursion but left
/// recursion must pass one. The choice is made on the author's EBNF, so that it is the same for every method.
/// </summary>
/// <remarks>
/// The uses of rules that get an opener before them are a minimal feedback arc set of the graph of uses. It is found
/// greedily: a use goes without an opener unless it would close a cycle. Uses after a bracket are tried last, so that
/// brackets are what is counted where there is a choice.
/// </remarks>
internal sealed class Nesting
{
    /// <summary>After the search for cycles has followed this many uses, the remaining ones all get an opener.</summary>
    private const int MostSteps = 20_000_000;

    private readonly ParserDefinition _definition;
    private readonly List<Use> _uses = [];
    private readonly HashSet<Element> _openers = [];

    /// <summary>The parts after which a level is known to be open.</summary>
    private readonly HashSet<Predecessor> _inside = [];

    /// <summary>The uses that have no opener.</summary>
    private readonly Digraph _uncounted;
    private int _steps;

    private Nesting(ParserDefinition definition)
    {
        _definition = definition;
        _uncounted = new Digraph(definition.Symbols.Length);
    }

    /// <summary>
    /// The elements that open a level when they have been read: references, names that have soft keywords, and lists,
    /// which do so after their first item. A level closes with the alternative or the list item that holds its opener.
    /// </summary>
    public static HashSet<Element> OpenersOf(ParserDefinition definition)
    {
        var nesting = new Nesting(definition);
        foreach (Alternative alternative in definition.Alternatives)
        {
            nesting.CollectUses(alternative.Rule.Index, alternative.Body, before: null);
        }

        foreach (Use use in nesting.UsesToCount())
        {
            nesting.OpenBefore(use);
        }

        nesting.MarkEqualListsAlike();
        return nesting._openers;
    }

    private static bool HasChild(Element element) => !element.IsNullable(_ => false);

    /// <summary>Whether an element is one symbol in the BNF of an LR parser.</summary>
    private static bool IsSymbol(Element element) =>
        element is Element.Reference or Element.Repetition or Element.Choice { IsSoft: true };

    /// <summary>The symbols of which each match of an element has exactly one, as late in the match as can be.</summary>
    private static IEnumerable<Element> LastSymbols(Element element)
    {
        if (IsSymbol(element))
        {
            return [element];
        }

        return element is Element.Choice
            ? element.Parts.SelectMany(LastSymbols)
            : LastSymbols(element.Parts.Last(HasChild));
    }

    private void CollectUses(int rule, Element element, Predecessor? before)
    {
        switch (element)
        {
            case Element.Reference reference when !_definition.IsTerminal(reference.Symbol):
                _uses.Add(new Use(rule, reference.Symbol.Index, before));
                break;
            case Element.Repetition { Separator: { } separator } list:
                CollectUses(rule, list.Body, before);
                CollectUses(rule, separator, new Predecessor(list, before, isBracket: false));
                break;
            default:
                foreach (Element part in element.Parts)
                {
                    CollectUses(rule, part, before);
                    if (element is Element.Sequence && HasChild(part))
                    {
                        before = new Predecessor(part, before, IsOpeningBracket(part));
                    }
                }

                break;
        }
    }

    private bool IsOpeningBracket(Element part) =>
        LastSymbols(part)
            .All(last =>
                last is Element.Reference token && _definition[token.Symbol].Literal is [.., '(' or '[' or '{']
            );

    /// <summary>The uses that need an opener, in file order.</summary>
    private List<Use> UsesToCount()
    {
        List<Use> recursive = RecursiveUses();
        foreach (Use leading in recursive.Where(use => use.Before is null))
        {
            _uncounted.Add(leading.Rule, leading.Target);
        }

        Dictionary<(int Rule, int Target), bool> needsOpener = [];
        List<Use> candidates = recursive.FindAll(use => use.Before is not null);
        foreach (Use use in candidates.OrderBy(use => use.Before!.Bracket is not null))
        {
            if (needsOpener.ContainsKey((use.Rule, use.Target)))
            {
                continue;
            }

            bool closesCycle = MayReach(use.Target, use.Rule);
            needsOpener[(use.Rule, use.Target)] = closesCycle;
            if (!closesCycle)
            {
                _uncounted.Add(use.Rule, use.Target);
            }
        }

        return candidates.FindAll(use => needsOpener[(use.Rule, use.Target)]);
    }

    private List<Use> RecursiveUses()
    {
        var graph = new Digraph(_definition.Symbols.Length);
        _uses.ForEach(use => graph.Add(use.Rule, use.Target));
        int[] componentOf = new int[graph.Count];
        foreach ((int number, int[] members) in graph.Components().Index())
        {
            Array.ForEach(members, member => componentOf[member] = number);
        }

        return _uses.FindAll(use => componentOf[use.Rule] == componentOf[use.Target]);
    }

    private bool MayReach(int from, int goal)
    {
        HashSet<int> seen = [from];
        var waiting = new Stack<int>(seen);
        while (waiting.TryPop(out int rule))
        {
            if (rule == goal || _steps > MostSteps)
            {
                return true;
            }

            foreach (int target in _uncounted[rule])
            {
                _steps++;
                if (seen.Add(target))
                {
                    waiting.Push(target);
                }
            }
        }

        return false;
    }

    private void OpenBefore(Use use)
    {
        Predecessor nearest = use.Before!;
        Predecessor? opened = nearest;
        while (opened is not null && !_inside.Contains(opened))
        {
            opened = opened.Earlier;
        }

        if (opened is null)
        {
            opened = nearest.Bracket ?? nearest;
            _openers.UnionWith(LastSymbols(opened.Part));
        }

        _inside.Add(opened);
        _inside.Add(nearest);
    }

    /// <summary>An LR parser has one nonterminal for all the lists that are spelled alike, so they must count alike.</summary>
    private void MarkEqualListsAlike()
    {
        List<Element.Repetition> lists =
        [
            .. _definition.Alternatives.SelectMany(alternative =>
                alternative.Body.SelfAndDescendants().OfType<Element.Repetition>()
            ),
        ];
        List<Element[][]> groups =
        [
            .. lists
                .GroupBy(_definition.SpellItems)
                .Select(equal =>
                    equal.Select(list => list.SelfAndDescendants().Skip(1).Where(IsSymbol).ToArray()).ToArray()
                ),
        ];
        int known;
        do
        {
            known = _openers.Count;
            groups.ForEach(MarkAlike);
        } while (_openers.Count > known);
    }

    private void MarkAlike(Element[][] symbolsOfLists)
    {
        for (int at = 0; at < symbolsOfLists[0].Length; at++)
        {
            Element[] corresponding = Array.ConvertAll(symbolsOfLists, symbols => symbols[at]);
            if (corresponding.Any(_openers.Contains))
            {
                _openers.UnionWith(corresponding);
            }
        }
    }

    /// <summary>A rule's use of another. If nothing need come before it in its alternative, it is a leading use.</summary>
    private sealed record Use(int Rule, int Target, Predecessor? Before);

    /// <summary>A part of an alternative that has always been read before some use, and the chain of such parts before it.</summary>
    private sealed class Predecessor
    {
        public Predecessor(Element part, Predecessor? earlier, bool isBracket)
        {
            Part = part;
            Earlier = earlier;
            Bracket = isBracket ? this : earlier?.Bracket;
        }

        public Element Part { get; }

        public Predecessor? Earlier { get; }

        /// <summary>The nearest opening bracket in the chain.</summary>
        public Predecessor? Bracket { get; }
    }
}
