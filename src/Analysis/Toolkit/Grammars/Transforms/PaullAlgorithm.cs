using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Removes left recursion by Paull's algorithm. It takes the nonterminals in order. In each rule, it expands the
/// earlier nonterminals that begin a body, and then removes the immediate left recursion. Unlike the textbook, it
/// expands only within a group of mutually left-recursive nonterminals, so the other rules stay as they were written.
/// </summary>
internal static class PaullAlgorithm
{
    /// <param name="builder">A grammar with no cycle and no hidden left recursion.</param>
    /// <param name="allowsEpsilon">Whether the new nonterminals may have ε-productions.</param>
    public static void Apply(GrammarBuilder builder, bool allowsEpsilon)
    {
        foreach (Recursion recursion in builder.FindLeftRecursion())
        {
            foreach ((int index, Symbol head) in recursion.Members.Index())
            {
                foreach (Symbol earlier in recursion.Members.Take(index))
                {
                    ExpandLeadingSymbols(builder, head, first => first == earlier);
                }

                RemoveImmediateRecursion(builder, head, allowsEpsilon);
            }
        }
    }

    /// <summary>Replaces each A -> B α, for the chosen nonterminals B, by A -> β α for each body β of B.</summary>
    public static void ExpandLeadingSymbols(GrammarBuilder builder, Symbol head, Func<Symbol, bool> isChosen)
    {
        Symbol[] expanded = [.. builder[head].Where(StartsWithChosen).Select(body => body[0]).Distinct()];
        if (expanded.Length == 0)
        {
            return;
        }

        builder.Replace(
            () =>
                new Step(StepKind.Substitute, builder.Format(head), string.Join(", ", expanded.Select(builder.Format))),
            new NewRule(head, builder[head].SelectMany(Expand))
        );

        bool StartsWithChosen(Body body) => !body.IsEmpty && isChosen(body[0]);

        IEnumerable<Body> Expand(Body body)
        {
            if (!StartsWithChosen(body))
            {
                return [body];
            }

            Body rest = body[1..];
            return builder[body[0]].Select(prefix => prefix.AddRange(rest));
        }
    }

    /// <summary>
    /// Replaces A -> A α | β by A -> β A' and A' -> α A' | ε. Where ε is not allowed, the result is A -> β | β A' and
    /// A' -> α | α A'.
    /// </summary>
    private static void RemoveImmediateRecursion(GrammarBuilder builder, Symbol head, bool allowsEpsilon)
    {
        bool IsRecursive(Body body) => !body.IsEmpty && body[0] == head;
        Body[] alphas = [.. builder[head].Where(IsRecursive).Select(body => body[1..])];
        if (alphas.Length == 0)
        {
            return;
        }

        Body[] betas = [.. builder[head].Where(body => !IsRecursive(body))];
        Symbol tail = builder.AddPrimed(head);
        IEnumerable<Body> WithTail(Body[] bodies) => bodies.Select(body => body.Add(tail));
        IEnumerable<Body> headBodies = allowsEpsilon ? WithTail(betas) : betas.Concat(WithTail(betas));
        IEnumerable<Body> tailBodies = allowsEpsilon
            ? WithTail(alphas).Append(Body.Empty)
            : alphas.Concat(WithTail(alphas));
        builder.Replace(
            () => new Step(StepKind.TurnRecursion, builder.Format(head), builder.Format(tail)),
            new NewRule(head, headBodies),
            new NewRule(tail, tailBodies)
        );
    }
}
