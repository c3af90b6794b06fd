using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Factors out common prefixes: A -> α β | α γ becomes A -> α A' and A' -> β | γ. It goes on until no two bodies of a
/// rule start with the same symbol. It does not expand nonterminals to find more prefixes.
/// </summary>
internal static class LeftFactoring
{
    public static void Apply(GrammarBuilder builder)
    {
        var pending = new Queue<Symbol>(builder.Heads);
        while (pending.TryDequeue(out Symbol head))
        {
            foreach (NewRule suffixRule in FactorRule(builder, head))
            {
                pending.Enqueue(suffixRule.Head);
            }
        }
    }

    /// <returns>The rules of the new nonterminals, which may need factoring in turn.</returns>
    private static List<NewRule> FactorRule(GrammarBuilder builder, Symbol head)
    {
        List<Body> bodies = [];
        List<Body> prefixes = [];
        List<NewRule> suffixRules = [];
        foreach (IGrouping<Symbol, Body> group in builder[head].GroupBy(body => body.IsEmpty ? Symbol.End : body[0]))
        {
            Body[] members = [.. group];
            if (members.Length == 1)
            {
                bodies.Add(members[0]);
                continue;
            }

            int prefixLength = members.Min(body => body.AsSpan().CommonPrefixLength(members[0].AsSpan()));
            Body prefix = members[0][..prefixLength];
            Symbol tail = builder.AddPrimed(head);
            prefixes.Add(prefix);
            bodies.Add(prefix.Add(tail));
            suffixRules.Add(new NewRule(tail, members.Select(body => body[prefixLength..])));
        }

        builder.Replace(
            () => new Step(StepKind.Factor, builder.Format(head), string.Join(", ", prefixes.Select(builder.Format))),
            [new NewRule(head, bodies), .. suffixRules]
        );
        return suffixRules;
    }
}
