using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lowering;

/// <summary>Lowers EBNF for bottom-up parsing, without adding conflicts that careful BNF would avoid.</summary>
/// <remarks>
/// <para>
/// Reducing a helper is a decision, and a decision can have a conflict. So groups and options get no helper. They are
/// expanded: <c>a b? c</c> becomes <c>a b c | a c</c>. A list gets a left-recursive helper, which equal lists share.
/// </para>
/// <para>
/// An alternative is expanded from right to left. When the number of expansions would grow too large, the suffix that
/// has been expanded so far becomes a helper. That helper is reduced only where the alternative ends, so it forces no
/// earlier decision.
/// </para>
/// </remarks>
internal sealed class LrLowering : BnfLowering
{
    /// <summary>The number of expansions above which a suffix becomes a helper.</summary>
    private const int MaxExpansions = 32;

    /// <summary>Counts of expansions stop growing at this value, so that they cannot overflow.</summary>
    private const int TooManyExpansions = MaxExpansions + 1;

    /// <summary>The key in <see cref="Suffix.HelpersByLevel"/> for a suffix that inherits no precedence.</summary>
    private const int NoPrecedenceLevel = -1;

    private readonly Dictionary<ListKey, Symbol> _listHelpers = [];

    /// <summary>For each token that has soft keywords, the helper that derives the token and the keywords.</summary>
    private readonly Dictionary<Symbol, Symbol> _softKeywordHelpers = [];

    /// <summary>Each action adds the productions of a helper that has none yet.</summary>
    private readonly Queue<Action> _pendingHelpers = [];

    public LrLowering(ParserDefinition definition)
        : base(definition)
    {
        foreach (Alternative alternative in definition.Alternatives)
        {
            var origin = new Origin(alternative, alternative.Location, alternative.PrecedenceOf);
            List<Body> bodies = Expand(alternative.Body, [Body.Empty], origin);
            AddProductions(alternative.Rule, bodies, origin, inherited: null);
            while (_pendingHelpers.TryDequeue(out Action? addHelperProductions))
            {
                addHelperProductions();
            }
        }
    }

    public static Grammar Lower(ParserDefinition definition) => new LrLowering(definition).Grammar;

    /// <summary>Returns the number of expansions of an element, up to <see cref="TooManyExpansions"/>.</summary>
    private static int CountExpansions(Element element)
    {
        int count = element switch
        {
            Element.Choice { IsSoft: true } => 1,
            Element.Choice => element.Parts.Sum(CountExpansions),
            Element.Option option => CountExpansions(option.Body) + 1,
            Element.Repetition list => list.AtLeastOne ? 1 : 2,
            _ => CountExpansionsInSequence(element.Parts),
        };
        return Math.Min(count, TooManyExpansions);
    }

    private static int CountExpansionsInSequence(ImmutableArray<Element> parts)
    {
        int product = 1;
        foreach (Element part in parts)
        {
            product = Math.Min(product * CountExpansions(part), TooManyExpansions);
        }

        return product;
    }

    /// <summary>Whether expanding an element in front of some tails would multiply them beyond the limit.</summary>
    private static bool WouldExpandTooMuch(Element element, List<Body> tails)
    {
        // The parts of a sequence and the body of a label are checked when they are expanded.
        if (tails.Count <= 1 || element is Element.Sequence or Element.Labelled)
        {
            return false;
        }

        long expansions = CountExpansions(element);
        return expansions > 1 && expansions * tails.Count > MaxExpansions;
    }

    private static List<Body> Prepend(Symbol symbol, Element? source, List<Body> tails) =>
        tails.ConvertAll(tail => Body.Of(new Occurrence(symbol, source), tail));

    /// <summary>Returns each expansion of an element, followed by each of the tails.</summary>
    private List<Body> Expand(Element element, List<Body> tails, Origin origin)
    {
        if (WouldExpandTooMuch(element, tails))
        {
            tails = [Body.Of(new Suffix(tails))];
        }

        return element switch
        {
            Element.Reference reference => Prepend(reference.Symbol, reference, tails),
            Element.Choice { IsSoft: true } => Prepend(SoftKeywordHelper(element, origin), element, tails),
            Element.Choice => [.. element.Parts.SelectMany(option => Expand(option, tails, origin))],
            Element.Option option => [.. Expand(option.Body, tails, origin), .. tails],
            Element.Repetition list => ExpandList(list, tails, origin),
            _ => ExpandSequence(element.Parts, tails, origin),
        };
    }

    private List<Body> ExpandSequence(ImmutableArray<Element> parts, List<Body> tails, Origin origin)
    {
        for (int index = parts.Length - 1; index >= 0; index--)
        {
            tails = Expand(parts[index], tails, origin);
        }

        return tails;
    }

    private List<Body> ExpandList(Element.Repetition list, List<Body> tails, Origin outer)
    {
        // A list that can end its alternative shares the alternative's %prec.
        bool canBeLast = tails.Contains(Body.Empty);
        var origin = new Origin(outer.Alternative, list.Location, canBeLast ? outer.PrecedenceOf : null);
        List<Body> bodies = Prepend(ListHelper(list, origin), list, tails);
        if (!list.AtLeastOne)
        {
            bodies.AddRange(tails);
        }

        return bodies;
    }

    private Symbol SoftKeywordHelper(Element softChoice, Origin origin)
    {
        Symbol nameToken = softChoice.References().First().Symbol;
        if (!_softKeywordHelpers.TryGetValue(nameToken, out Symbol helper))
        {
            helper = AddHelper($"any {Definition[nameToken].Name}", softChoice.Location, softFor: nameToken);
            _softKeywordHelpers[nameToken] = helper;
            AddSoftKeywordProductions(helper, softChoice, origin.Alternative);
        }

        return helper;
    }

    /// <summary>Returns the helper that derives one or more items of a list.</summary>
    private Symbol ListHelper(Element.Repetition list, Origin origin)
    {
        var key = new ListKey(Definition.FormatAsNonEmpty(list), origin.PrecedenceOf);
        if (!_listHelpers.TryGetValue(key, out Symbol helper))
        {
            helper = AddHelper(key.Text, list.Location);
            _listHelpers[key] = helper;
            _pendingHelpers.Enqueue(() => AddListProductions(helper, list, origin));
        }

        return helper;
    }

    /// <summary>Adds <c>List -> X | List S X</c> for the list <c>X ++ S</c>.</summary>
    private void AddListProductions(Symbol helper, Element.Repetition list, Origin origin)
    {
        List<Body> firstItems = Expand(list.Body, [Body.Empty], origin);
        List<Body> laterItems = list.Separator is null ? firstItems : Expand(list.Separator, firstItems, origin);
        List<Body> recursiveBodies = Prepend(helper, source: null, laterItems);
        AddProductions(helper, [.. firstItems, .. recursiveBodies], origin, inherited: null);
    }

    /// <summary>
    /// Adds a production for each distinct body. As in Bison, a production has the precedence of its <c>%prec</c>, or
    /// else that of its last terminal. One that has neither gets the inherited precedence.
    /// </summary>
    private void AddProductions(Symbol head, List<Body> bodies, Origin origin, Precedence? inherited)
    {
        SequenceInterner? seenBodies = bodies.Count > 1 ? new SequenceInterner() : null;
        foreach (Body body in bodies)
        {
            FlatBody flat = Flatten(body, origin, inherited);
            if (seenBodies is null || AddIfNew(seenBodies, flat.Symbols))
            {
                Precedence? precedence = origin.PrecedenceOf is null ? flat.Precedence : origin.PrecedenceOf.Precedence;
                AddProduction(head, flat.Symbols, origin.Alternative, origin.Location, precedence);
            }
        }
    }

    private static bool AddIfNew(SequenceInterner seenBodies, Occurrence[] body)
    {
        int previousCount = seenBodies.Count;
        seenBodies.Intern([.. body.Select(occurrence => occurrence.Symbol.Index)]);
        return seenBodies.Count > previousCount;
    }

    /// <summary>Lists the symbols of a body. A suffix at its end is replaced by a helper.</summary>
    private FlatBody Flatten(Body body, Origin origin, Precedence? inherited)
    {
        List<Occurrence> symbols = [];
        Precedence? precedence = inherited;
        while (body.Tail is not null)
        {
            symbols.Add(body.First);

            // The helper for soft keywords counts as its token of names.
            Symbol symbol = body.First.Symbol;
            Symbol token = this[symbol] is { IsHelper: true, SoftFor: { } nameToken } ? nameToken : symbol;
            if (Definition.IsTerminal(token))
            {
                precedence = Definition[token].Precedence;
            }

            body = body.Tail;
        }

        if (body.Suffix is not null)
        {
            symbols.Add(new Occurrence(SuffixHelper(body.Suffix, origin, precedence), Source: null));
        }

        return new FlatBody([.. symbols], precedence);
    }

    /// <summary>
    /// Returns the helper that derives a suffix. A body of the suffix that has no terminal inherits the precedence of
    /// the last terminal before the suffix, so each precedence level needs its own helper.
    /// </summary>
    private Symbol SuffixHelper(Suffix suffix, Origin origin, Precedence? inherited)
    {
        int level = inherited?.Level ?? NoPrecedenceLevel;
        if (!suffix.HelpersByLevel.TryGetValue(level, out Symbol helper))
        {
            helper = AddHelper($"rest of {Definition[origin.Alternative.Rule].Name}", origin.Location);
            suffix.HelpersByLevel[level] = helper;
            _pendingHelpers.Enqueue(() => AddProductions(helper, suffix.Bodies, origin, inherited));
        }

        return helper;
    }

    /// <summary>The EBNF from which some productions are made.</summary>
    /// <param name="Alternative">The author's alternative.</param>
    /// <param name="Location">That alternative, or a list in it.</param>
    /// <param name="PrecedenceOf">The <c>%prec</c> that applies to the productions, or null if none does.</param>
    private sealed record Origin(Alternative Alternative, Location Location, SymbolInfo? PrecedenceOf);

    /// <summary>Two lists share a helper if they have the same text and the same <c>%prec</c>.</summary>
    private sealed record ListKey(string Text, SymbolInfo? PrecedenceOf);

    /// <summary>The symbols of a body, and the precedence of its last terminal or else the inherited one.</summary>
    private readonly record struct FlatBody(Occurrence[] Symbols, Precedence? Precedence);

    /// <summary>
    /// The body of a production as a linked list, so that expansions can share their tails. The list ends either in
    /// <see cref="Empty"/> or in a node that holds a suffix.
    /// </summary>
    private sealed class Body
    {
        private Body() { }

        public static Body Empty { get; } = new();

        /// <summary>The first symbol. It has a meaning only if there is a tail.</summary>
        public Occurrence First { get; private init; }

        /// <summary>What follows the first symbol, or null if this node ends the list.</summary>
        public Body? Tail { get; private init; }

        public Suffix? Suffix { get; private init; }

        public static Body Of(Occurrence first, Body tail) => new() { First = first, Tail = tail };

        public static Body Of(Suffix suffix) => new() { Suffix = suffix };
    }

    /// <summary>The expansions of the end of an alternative, which will become the productions of a helper.</summary>
    private sealed class Suffix(List<Body> bodies)
    {
        public List<Body> Bodies => bodies;

        /// <summary>
        /// The helpers that have been made for this suffix, by the precedence level that they inherit.
        /// </summary>
        public Dictionary<int, Symbol> HelpersByLevel { get; } = [];
    }
}
