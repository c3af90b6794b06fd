using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Cuts long bodies into pairs: A -> B C D becomes A -> B X and X -> C D. Bodies that end alike share the new
/// nonterminals, and a nonterminal whose only body is the right pair is used in place of a new one.
/// </summary>
internal sealed class Binarization
{
    /// <summary>
    /// A body with more nullable symbols would have too many variants when ε-productions are removed.
    /// </summary>
    private const int MaxNullableSymbols = 3;

    private readonly GrammarBuilder _builder;
    private readonly Dictionary<(Symbol First, Symbol Second), Symbol> _nonterminalOfPair = [];

    private Binarization(GrammarBuilder builder)
    {
        _builder = builder;
        foreach (Symbol head in builder.Heads)
        {
            if (builder[head] is [[Symbol first, Symbol second]])
            {
                _nonterminalOfPair.TryAdd((first, second), head);
            }
        }
    }

    /// <summary>Cuts every body of more than two symbols.</summary>
    public static void CutLongBodies(GrammarBuilder builder) => new Binarization(builder).Cut(body => body.Length > 2);

    /// <summary>Cuts only the bodies on which the removal of ε-productions would take exponential time.</summary>
    public static void CutNullableBodies(GrammarBuilder builder)
    {
        BitSet nullable = Derivable.Nullable(builder.Snapshot());
        bool HasManyNullables(Body body) => body.Count(symbol => nullable.Contains(symbol.Index)) > MaxNullableSymbols;
        new Binarization(builder).Cut(HasManyNullables);
    }

    private void Cut(Func<Body, bool> mustCut)
    {
        foreach (Symbol head in _builder.Heads.Where(head => _builder[head].Any(mustCut)))
        {
            List<NewRule> pairRules = [];
            Body[] bodies = [.. _builder[head].Select(body => mustCut(body) ? ToPair(body, pairRules) : body)];
            _builder.Replace(
                () => new Step(StepKind.Binarize, _builder.Format(head)),
                [new NewRule(head, bodies), .. pairRules]
            );
        }
    }

    /// <summary>
    /// Folds a body into a pair from the right, and adds the rules of any new nonterminals to a list.
    /// </summary>
    private Body ToPair(Body body, List<NewRule> pairRules)
    {
        Symbol rest = body[^1];
        for (int position = body.Length - 2; position > 0; position--)
        {
            rest = NonterminalOf(body[position], rest, pairRules);
        }

        return [body[0], rest];
    }

    private Symbol NonterminalOf(Symbol first, Symbol second, List<NewRule> pairRules)
    {
        if (!_nonterminalOfPair.TryGetValue((first, second), out Symbol nonterminal))
        {
            nonterminal = _builder.AddNumbered("X");
            _nonterminalOfPair[(first, second)] = nonterminal;
            Body pair = [first, second];
            pairRules.Add(new NewRule(nonterminal, [pair]));
        }

        return nonterminal;
    }
}
