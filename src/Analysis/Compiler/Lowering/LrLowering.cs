using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lowering;

/// <summary>BNF for bottom-up parsing, with no conflict that careful hand-written BNF would avoid.</summary>
/// <remarks>
/// A helper must be reduced, and that is a decision. So groups and options are written out in place, and only a list
/// gets a helper: a left-recursive one, shared by all equal lists. Where writing out would multiply too much, the rest
/// of the alternative becomes a helper. That one is reduced only where the alternative ends, so it decides nothing
/// early.
/// </remarks>
internal sealed class LrLowering : BnfLowering
{
    /// <summary>How many ways an alternative is written out in, before its rest is set apart.</summary>
    private const int MostExpansions = 32;

    private readonly Dictionary<(string Text, SymbolInfo? PrecedenceOf), Symbol> _lists = [];
    private readonly Queue<Action> _pending = [];

    /// <summary>For a token of names that has soft keywords, the one helper that derives them all.</summary>
    private readonly Dictionary<Symbol, Symbol> _names = [];

    public LrLowering(ParserDefinition definition)
        : base(definition)
    {
        foreach (Alternative alternative in definition.Alternatives)
        {
            var scope = new Scope(alternative, alternative.Location, alternative.PrecedenceOf);
            Emit(alternative.Rule, Expand(alternative.Body, [null], scope), scope, inherited: null);
            while (_pending.TryDequeue(out Action? emitHelper))
            {
                emitHelper();
            }
        }
    }

    public static Grammar Lower(ParserDefinition definition) => new LrLowering(definition).Grammar;

    private static int Ways(Element element) =>
        Math.Min(
            MostExpansions + 1,
            element switch
            {
                Element.Choice { IsSoft: true } => 1,
                Element.Choice => element.Parts.Sum(Ways),
                Element.Option option => Ways(option.Body) + 1,
                Element.Repetition list => list.AtLeastOne ? 1 : 2,
                _ => element.Parts.Aggregate(1, (ways, part) => Math.Min(MostExpansions + 1, ways * Ways(part))),
            }
        );

    /// <summary>Every way to write an element, followed by each of the tails.</summary>
    private List<Chain?> Expand(Element element, List<Chain?> tails, Scope scope)
    {
        if (
            tails.Count > 1
            && element is not (Element.Sequence or Element.Labelled)
            && Ways(element) is > 1 and int ways
            && (long)ways * tails.Count > MostExpansions
        )
        {
            tails = [new Chain(default, new Rest(tails), null)];
        }

        return element switch
        {
            Element.Reference reference => Prepend(reference.Symbol, reference, tails),
            Element.Choice { IsSoft: true } => Prepend(NamesOf(element, scope), element, tails),
            Element.Choice => [.. element.Parts.SelectMany(option => Expand(option, tails, scope))],
            Element.Option option => [.. Expand(option.Body, tails, scope), .. tails],
            Element.Repetition list =>
            [
                .. Prepend(ListOf(list, scope, tails.Contains(null)), list, tails),
                .. list.AtLeastOne ? [] : tails,
            ],
            _ => element.Parts.Reverse().Aggregate(tails, (after, part) => Expand(part, after, scope)),
        };
    }

    private static List<Chain?> Prepend(Symbol symbol, Element? source, List<Chain?> tails) =>
        tails.ConvertAll<Chain?>(tail => new Chain(new Occurrence(symbol, source), null, tail));

    private Symbol NamesOf(Element choice, Scope scope)
    {
        Symbol name = choice.References().First().Symbol;
        if (!_names.TryGetValue(name, out Symbol helper))
        {
            helper = _names[name] = AddHelper($"any {Definition[name].Name}", choice.Location, softFor: name);
            AddNames(helper, choice, scope.Source);
        }

        return helper;
    }

    // L -> X | L S X. A list that ends its alternative shares that one's %prec.
    private Symbol ListOf(Element.Repetition list, Scope outer, bool atEnd)
    {
        var scope = new Scope(outer.Source, list.Location, atEnd ? outer.PrecedenceOf : null);
        string text = Definition.SpellItems(list);
        if (!_lists.TryGetValue((text, scope.PrecedenceOf), out Symbol helper))
        {
            helper = _lists[(text, scope.PrecedenceOf)] = AddHelper(text, list.Location);
            _pending.Enqueue(() =>
            {
                List<Chain?> items = Expand(list.Body, [null], scope);
                List<Chain?> later = list.Separator is null ? items : Expand(list.Separator, items, scope);
                Emit(helper, [.. items, .. Prepend(helper, source: null, later)], scope, inherited: null);
            });
        }

        return helper;
    }

    /// <summary>
    /// Adds the productions. As in Bison, each has the precedence of %prec or else of its last terminal.
    /// </summary>
    private void Emit(Symbol head, List<Chain?> bodies, Scope scope, Precedence? inherited)
    {
        SequenceInterner? seen = bodies.Count > 1 ? new() : null;
        foreach (Chain? chain in bodies)
        {
            List<Occurrence> body = [];
            Precedence? last = inherited;
            for (Chain? link = chain; link is not null; link = link.Next)
            {
                body.Add(link.Rest is null ? link.Occurrence : new(HelperFor(link.Rest, scope, last), Source: null));
                Symbol symbol = body[^1].Symbol;
                Symbol token = this[symbol] is { IsHelper: true, SoftFor: { } name } ? name : symbol;
                last = Definition.IsTerminal(token) ? Definition[token].Precedence : last;
            }

            if (seen is null || seen.Count == seen.Intern([.. body.Select(each => each.Symbol.Index)]))
            {
                Precedence? precedence = scope.PrecedenceOf is { } named ? named.Precedence : last;
                AddProduction(head, [.. body], scope.Source, scope.Location, precedence);
            }
        }
    }

    // A rest with no terminal of its own has the precedence of the last one before it, so each level gets a copy.
    private Symbol HelperFor(Rest rest, Scope scope, Precedence? inherited)
    {
        if (!rest.Helpers.TryGetValue(inherited?.Level ?? -1, out Symbol helper))
        {
            helper = AddHelper($"rest of {Definition[scope.Source.Rule].Name}", scope.Location);
            rest.Helpers[inherited?.Level ?? -1] = helper;
            _pending.Enqueue(() => Emit(helper, rest.Bodies, scope, inherited));
        }

        return helper;
    }

    private sealed record Scope(Alternative Source, Location Location, SymbolInfo? PrecedenceOf);

    /// <summary>A body as a linked list, so that expansions share their tails. Null is the empty body.</summary>
    private sealed class Chain(Occurrence occurrence, Rest? rest, Chain? next)
    {
        public Occurrence Occurrence { get; } = occurrence;

        public Rest? Rest { get; } = rest;

        public Chain? Next { get; } = next;
    }

    private sealed class Rest(List<Chain?> bodies)
    {
        public List<Chain?> Bodies { get; } = bodies;

        public Dictionary<int, Symbol> Helpers { get; } = [];
    }
}
