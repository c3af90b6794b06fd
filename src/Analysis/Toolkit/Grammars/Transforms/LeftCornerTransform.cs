using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Removes left recursion by the left-corner transform, whose result has polynomial size (Moore, "Removing Left
/// Recursion from Context-Free Grammars", 2000). The new nonterminal A_B derives what is left of an A once a B at its
/// left corner has been read.
/// </summary>
/// <remarks>
/// For each nonterminal A of a group, and each B of the group that A can begin with:
/// <list type="bullet">
/// <item>B -> C β, where C is in the group, gives A_C -> β A_B;</item>
/// <item>any other B -> β gives A -> β A_B;</item>
/// <item>and there is one A_A -> ε.</item>
/// </list>
/// Moore also has a nonterminal for each corner outside the group. Here it is written out in the second case.
/// </remarks>
internal static class LeftCornerTransform
{
    /// <summary>
    /// Rewrites the rules of a group of nonterminals, so that none of their bodies begins with a member.
    /// </summary>
    public static void Apply(GrammarBuilder builder, IReadOnlyList<Symbol> group)
    {
        Dictionary<Symbol, Body[]> originalRules = group.ToDictionary(member => member, member => builder[member]);
        HashSet<Symbol> retained = RetainedSymbols(builder, originalRules);
        foreach (Symbol goal in group.Where(retained.Contains))
        {
            RewriteRule(builder, goal, originalRules);
        }
    }

    /// <summary>
    /// The start symbol, and the symbols that occur anywhere but at the start of a body of the group. The other members
    /// of the group become unreachable, and need no new rule.
    /// </summary>
    private static HashSet<Symbol> RetainedSymbols(GrammarBuilder builder, Dictionary<Symbol, Body[]> groupRules)
    {
        HashSet<Symbol> retained = [builder.Start];
        foreach (Symbol head in builder.Heads)
        {
            foreach (Body body in builder[head])
            {
                retained.UnionWith(groupRules.ContainsKey(head) ? body.Skip(1) : body);
            }
        }

        return retained;
    }

    private static void RewriteRule(GrammarBuilder builder, Symbol goal, Dictionary<Symbol, Body[]> groupRules)
    {
        // This holds the rule of A_B for each corner B found so far. It is also the queue of the corners.
        OrderedDictionary<Symbol, Remainder> remainders = [];
        List<Body> goalBodies = [];
        Remainder afterGoal = RemainderAfter(goal);
        for (int index = 0; index < remainders.Count; index++)
        {
            (Symbol corner, Remainder remainder) = remainders.GetAt(index);
            foreach (Body body in groupRules[corner])
            {
                if (!body.IsEmpty && groupRules.ContainsKey(body[0]))
                {
                    RemainderAfter(body[0]).Bodies.Add(body[1..].Add(remainder.Nonterminal));
                }
                else
                {
                    goalBodies.Add(body.Add(remainder.Nonterminal));
                }
            }
        }

        afterGoal.Bodies.Add(Body.Empty);
        IEnumerable<NewRule> remainderRules = remainders.Values.Select(rule => new NewRule(
            rule.Nonterminal,
            rule.Bodies
        ));
        builder.Replace(
            () => new Step(StepKind.LeftCorners, builder.Format(goal)),
            [new NewRule(goal, goalBodies), .. remainderRules]
        );

        Remainder RemainderAfter(Symbol corner)
        {
            if (!remainders.TryGetValue(corner, out Remainder? remainder))
            {
                string goalName = builder.InfoOf(goal).Name.Replace("'", "");
                Symbol nonterminal = builder.AddNonterminal($"{goalName}_{builder.InfoOf(corner).Name}", origin: goal);
                remainder = new Remainder(nonterminal, Bodies: []);
                remainders.Add(corner, remainder);
            }

            return remainder;
        }
    }

    /// <summary>A nonterminal A_B, with the bodies that have been found for it.</summary>
    private sealed record Remainder(Symbol Nonterminal, List<Body> Bodies);
}
