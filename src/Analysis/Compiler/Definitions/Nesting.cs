using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// Chooses the openers: the elements that open a level of nesting, which is what <c>MaxDepth</c> counts. Every
/// recursion except left recursion must pass an opener. For example, in <c>Value -> '[' Value* ']' | Number</c> the
/// opener is <c>'['</c>. The choice is made on the author's EBNF, so it is the same for every parsing method.
/// </summary>
/// <remarks>
/// Take the graph that has an edge from each rule to each rule that it uses. The edges that get an opener form a
/// feedback arc set of this graph, which is found greedily: an edge gets no opener unless it would close a cycle of
/// edges that have none. Uses after an opening bracket are tried last, so brackets are preferred as openers.
/// </remarks>
internal sealed class Nesting
{
    /// <summary>When the searches for cycles have followed this many edges, all later uses get an opener.</summary>
    private const int MaxSteps = 20_000_000;

    private readonly ParserDefinition _definition;
    private readonly List<RuleUse> _uses = [];
    private readonly HashSet<Element> _openers = [];

    /// <summary>The parts after which a level is known to be open.</summary>
    private readonly HashSet<Predecessor> _partsInsideLevel = [];

    /// <summary>The graph of the recursive uses that get no opener.</summary>
    private readonly Digraph _usesWithoutOpener;
    private int _steps;

    private Nesting(ParserDefinition definition)
    {
        _definition = definition;
        _usesWithoutOpener = new Digraph(definition.Symbols.Length);
    }

    /// <summary>
    /// Returns the openers. A reference or a choice of soft keywords opens a level when it has been read, and a list
    /// does so after its first item. A level closes at the end of the alternative or list item that holds its opener.
    /// </summary>
    public static HashSet<Element> OpenersOf(ParserDefinition definition)
    {
        var nesting = new Nesting(definition);
        foreach (Alternative alternative in definition.Alternatives)
        {
            nesting.CollectUses(alternative.Rule.Index, alternative.Body, predecessor: null);
        }

        foreach (RuleUse use in nesting.UsesThatNeedOpener())
        {
            nesting.EnsureOpenerBefore(use);
        }

        nesting.ShareOpenersAmongEqualLists();
        return nesting._openers;
    }

    /// <summary>Whether every match of an element has a child, which is a token or a rule.</summary>
    private static bool AlwaysHasChild(Element element) => !element.IsNullable(_ => false);

    /// <summary>Whether an element is one symbol in the BNF of an LR parser.</summary>
    private static bool IsOneSymbol(Element element) =>
        element is Element.Reference or Element.Repetition or Element.Choice { IsSoft: true };

    /// <summary>
    /// Returns symbols of an element such that each match has exactly one of them, as late in the match as possible.
    /// For <c>(a b | c d?)</c> they are <c>b</c> and <c>c</c>. The element must always have a child.
    /// </summary>
    private static IEnumerable<Element> LastSymbols(Element element)
    {
        if (IsOneSymbol(element))
        {
            return [element];
        }

        if (element is Element.Choice)
        {
            return element.Parts.SelectMany(LastSymbols);
        }

        return LastSymbols(element.Parts.Last(AlwaysHasChild));
    }

    private void CollectUses(int rule, Element element, Predecessor? predecessor)
    {
        if (element is Element.Reference reference && !_definition.IsTerminal(reference.Symbol))
        {
            _uses.Add(new RuleUse(new Edge(rule, reference.Symbol.Index), predecessor));
            return;
        }

        if (element is Element.Repetition { Separator: { } separator } list)
        {
            // A separator always follows the list's first item.
            CollectUses(rule, list.Body, predecessor);
            CollectUses(rule, separator, new Predecessor(list, predecessor, isBracket: false));
            return;
        }

        foreach (Element part in element.Parts)
        {
            CollectUses(rule, part, predecessor);
            if (element is Element.Sequence && AlwaysHasChild(part))
            {
                predecessor = new Predecessor(part, predecessor, LastSymbols(part).All(IsOpeningBracket));
            }
        }
    }

    private bool IsOpeningBracket(Element symbol) =>
        symbol is Element.Reference token && _definition[token.Symbol].Literal is [.., '(' or '[' or '{'];

    /// <summary>Returns the uses that need an opener, in the order in which they are written.</summary>
    private List<RuleUse> UsesThatNeedOpener()
    {
        // A use with no predecessor has nothing before it that could be an opener.
        List<RuleUse> recursiveUses = RecursiveUses();
        foreach (RuleUse use in recursiveUses.Where(use => use.Predecessor is null))
        {
            _usesWithoutOpener.Add(use.Edge.Rule, use.Edge.UsedRule);
        }

        List<RuleUse> candidates = recursiveUses.FindAll(use => use.Predecessor is not null);
        IEnumerable<Edge> bracketsLast = candidates
            .OrderBy(use => use.Predecessor!.NearestBracket is not null)
            .Select(use => use.Edge)
            .Distinct();
        HashSet<Edge> edgesWithOpener = [];
        foreach (Edge edge in bracketsLast)
        {
            if (MayReachWithoutOpener(edge.UsedRule, edge.Rule))
            {
                edgesWithOpener.Add(edge);
            }
            else
            {
                _usesWithoutOpener.Add(edge.Rule, edge.UsedRule);
            }
        }

        return candidates.FindAll(use => edgesWithOpener.Contains(use.Edge));
    }

    /// <summary>Returns the uses that lie on a cycle, which are those inside a strongly connected component.</summary>
    private List<RuleUse> RecursiveUses()
    {
        var graph = new Digraph(_definition.Symbols.Length);
        foreach (RuleUse use in _uses)
        {
            graph.Add(use.Edge.Rule, use.Edge.UsedRule);
        }

        int[] componentOf = new int[graph.Count];
        foreach ((int component, int[] rules) in graph.Components().Index())
        {
            foreach (int rule in rules)
            {
                componentOf[rule] = component;
            }
        }

        return _uses.FindAll(use => componentOf[use.Edge.Rule] == componentOf[use.Edge.UsedRule]);
    }

    /// <summary>Searches for a path of uses that have no opener. Past the limit on steps it assumes one.</summary>
    private bool MayReachWithoutOpener(int start, int goal)
    {
        HashSet<int> seen = [start];
        var stack = new Stack<int>(seen);
        while (stack.TryPop(out int rule))
        {
            if (rule == goal || _steps > MaxSteps)
            {
                return true;
            }

            foreach (int usedRule in _usesWithoutOpener[rule])
            {
                _steps++;
                if (seen.Add(usedRule))
                {
                    stack.Push(usedRule);
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Unless a level is already open at a use, this makes an opener of the nearest bracket before the use, or else of
    /// the nearest predecessor.
    /// </summary>
    private void EnsureOpenerBefore(RuleUse use)
    {
        Predecessor nearest = use.Predecessor!;
        Predecessor? insideLevel = nearest;
        while (insideLevel is not null && !_partsInsideLevel.Contains(insideLevel))
        {
            insideLevel = insideLevel.Earlier;
        }

        if (insideLevel is null)
        {
            Predecessor opener = nearest.NearestBracket ?? nearest;
            _openers.UnionWith(LastSymbols(opener.Part));
            _partsInsideLevel.Add(opener);
        }

        _partsInsideLevel.Add(nearest);
    }

    /// <summary>
    /// An LR parser has one nonterminal for all lists with the same text, so they must have the same openers. Lists can
    /// be nested, so this repeats until no opener is added.
    /// </summary>
    private void ShareOpenersAmongEqualLists()
    {
        List<Element[][]> groups = [];
        IEnumerable<Element.Repetition> lists = _definition.ElementsOfType<Element.Repetition>();
        foreach (IEnumerable<Element.Repetition> equalLists in lists.GroupBy(_definition.FormatAsNonEmpty))
        {
            groups.Add([.. equalLists.Select(SymbolsInside)]);
        }

        int previousCount;
        do
        {
            previousCount = _openers.Count;
            groups.ForEach(ShareOpeners);
        } while (_openers.Count > previousCount);
    }

    private static Element[] SymbolsInside(Element.Repetition list) =>
        [.. list.SelfAndDescendants().Skip(1).Where(IsOneSymbol)];

    /// <summary>If the symbol at some index is an opener in one of the lists, it becomes an opener in all.</summary>
    private void ShareOpeners(Element[][] symbolsByList)
    {
        for (int index = 0; index < symbolsByList[0].Length; index++)
        {
            Element[] corresponding = Array.ConvertAll(symbolsByList, symbols => symbols[index]);
            if (corresponding.Any(_openers.Contains))
            {
                _openers.UnionWith(corresponding);
            }
        }
    }

    /// <summary>An edge of the graph of uses. Each end is the index of a rule's symbol.</summary>
    private sealed record Edge(int Rule, int UsedRule);

    /// <summary>
    /// One use of a rule. Its predecessor is null if the use can be the first child of its alternative.
    /// </summary>
    private sealed record RuleUse(Edge Edge, Predecessor? Predecessor);

    /// <summary>
    /// A part of an alternative that is always read before some use, linked to the earlier such parts.
    /// </summary>
    private sealed class Predecessor
    {
        public Predecessor(Element part, Predecessor? earlier, bool isBracket)
        {
            Part = part;
            Earlier = earlier;
            NearestBracket = isBracket ? this : earlier?.NearestBracket;
        }

        public Element Part { get; }

        public Predecessor? Earlier { get; }

        /// <summary>This part or the nearest earlier one that ends in an opening bracket. Null if none does.</summary>
        public Predecessor? NearestBracket { get; }
    }
}
