using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Proper grammars, and the normal forms of Chomsky (1959) and of Greibach (1965). Unlike most textbooks, both normal
/// forms first cut up the bodies that have many nullable symbols, so that the removal of ε-productions stays
/// polynomial.
/// </summary>
internal static class NormalForms
{
    /// <summary>A proper grammar has no useless symbol, no unit production, and no ε-production but S -> ε.</summary>
    public static void MakeProper(GrammarBuilder builder)
    {
        UselessSymbols.Remove(builder);
        EpsilonProductions.Remove(builder);
        UnitProductions.Remove(builder);
        UselessSymbols.RemoveLeftovers(builder);
    }

    /// <summary>In Chomsky normal form, each production is A -> B C, A -> a or S -> ε.</summary>
    public static void ToChomsky(GrammarBuilder builder)
    {
        Binarization.CutNullableBodies(builder);
        MakeProper(builder);
        ReplaceTerminals(builder, firstPosition: 0);
        Binarization.CutLongBodies(builder);
    }

    /// <summary>In Greibach normal form, each body is a terminal followed by nonterminals, except for S -> ε.</summary>
    /// <returns>Another builder, which holds the result.</returns>
    public static GrammarBuilder ToGreibach(GrammarBuilder builder)
    {
        Binarization.CutNullableBodies(builder);
        MakeProper(builder);
        return SmallerResult.Choose(builder, textbook: GreibachBySubstitution, polynomial: GreibachByLeftCorners);
    }

    private static void GreibachBySubstitution(GrammarBuilder builder)
    {
        PaullAlgorithm.Apply(builder, allowsEpsilon: false);
        FinishGreibach(builder);
    }

    private static void GreibachByLeftCorners(GrammarBuilder builder)
    {
        LeftCornerTransform.Apply(builder, builder.Heads);
        UselessSymbols.RemoveLeftovers(builder);
        EpsilonProductions.Remove(builder);
        FinishGreibach(builder);
    }

    /// <summary>Expands the leading nonterminals of a grammar that has no left recursion.</summary>
    private static void FinishGreibach(GrammarBuilder builder)
    {
        Grammar grammar = builder.Snapshot();
        var noneNullable = new BitSet(grammar.SymbolCount);

        // Each component is one symbol, and comes after all those that it can begin with. So the bodies that are
        // substituted start with terminals already.
        foreach (int[] component in Relations.BeginsWith(grammar, noneNullable).Components())
        {
            PaullAlgorithm.ExpandLeadingSymbols(builder, new Symbol(component[0]), first => !builder.IsTerminal(first));
        }

        UselessSymbols.RemoveLeftovers(builder);
        ReplaceTerminals(builder, firstPosition: 1);
    }

    /// <summary>
    /// In each body of two symbols or more, replaces every terminal from a position on by a nonterminal that derives
    /// only that terminal. If there is no such nonterminal, it adds T_a -> a.
    /// </summary>
    private static void ReplaceTerminals(GrammarBuilder builder, int firstPosition)
    {
        Dictionary<Symbol, Symbol> nonterminalOf = ExistingNonterminalsOfTerminals(builder);
        IEnumerable<Symbol> terminals = builder
            .Bodies.Where(body => body.Length > 1)
            .SelectMany(body => body.Skip(firstPosition))
            .Where(builder.IsTerminal);
        List<NewRule> terminalRules = [];
        foreach (Symbol terminal in terminals)
        {
            if (!nonterminalOf.ContainsKey(terminal))
            {
                string words = MarkNames.SpellOut(builder.InfoOf(terminal).Text).Replace(" ", "");
                nonterminalOf[terminal] = builder.AddNonterminal($"T_{words}");
                Body body = [terminal];
                terminalRules.Add(new NewRule(nonterminalOf[terminal], [body]));
            }
        }

        IEnumerable<NewRule> rules = builder.Heads.Select(head => new NewRule(head, builder[head].Select(ReplaceIn)));
        builder.Replace(() => new Step(StepKind.NameTerminals), [.. rules, .. terminalRules]);

        Body ReplaceIn(Body body) => body.Length > 1 ? [.. body.Select(ReplaceAt)] : body;

        Symbol ReplaceAt(Symbol symbol, int position) =>
            position >= firstPosition && builder.IsTerminal(symbol) ? nonterminalOf[symbol] : symbol;
    }

    /// <summary>For each terminal a, the first nonterminal whose only production is A -> a, if there is one.</summary>
    private static Dictionary<Symbol, Symbol> ExistingNonterminalsOfTerminals(GrammarBuilder builder)
    {
        Dictionary<Symbol, Symbol> nonterminalOf = [];
        foreach (Symbol head in builder.Heads)
        {
            if (builder[head] is [[Symbol only]] && builder.IsTerminal(only))
            {
                nonterminalOf.TryAdd(only, head);
            }
        }

        return nonterminalOf;
    }
}
