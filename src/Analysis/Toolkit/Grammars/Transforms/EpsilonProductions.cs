using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Removes the ε-productions. Each body is replaced by all its variants, in which nullable symbols are kept or left
/// out. If the language has ε, the start symbol keeps one ε-production, and occurs in no body.
/// </summary>
/// <remarks>
/// It departs from the textbook in two ways, to leave nothing useless behind. A symbol that derives only ε is always
/// left out. And the variant A -> A is dropped.
/// </remarks>
internal sealed class EpsilonProductions
{
    /// <summary>The highest power of two that fits in a long.</summary>
    private const int MaxExponent = 62;

    private readonly GrammarBuilder _builder;
    private readonly BitSet _nullable;
    private readonly BitSet _nonEmpty;

    private EpsilonProductions(GrammarBuilder builder)
    {
        Grammar grammar = builder.Snapshot();
        _builder = builder;
        _nullable = Derivable.Nullable(grammar);
        _nonEmpty = Derivable.NonEmpty(grammar);
    }

    public static void Remove(GrammarBuilder builder) => new EpsilonProductions(builder).Remove();

    private void Remove()
    {
        _builder.Log.Show(() => new Step(StepKind.Nullable) { Rows = GrammarRounds.Nullable(_builder) });
        Symbol start = _builder.Start;
        bool startStaysInBodies = DerivesNonEmptyWord(start) && _builder.Bodies.Any(body => body.Contains(start));
        bool startKeepsEpsilon = IsNullable(start) && !startStaysInBodies;
        foreach (Symbol head in _builder.Heads)
        {
            IEnumerable<Body> bodies = _builder[head].SelectMany(VariantsOf).Where(body => !IsTrivial(head, body));
            if (head == start && startKeepsEpsilon)
            {
                bodies = bodies.Append(Body.Empty);
            }

            _builder.Replace(() => new Step(StepKind.DropEmpty, _builder.Format(head)), new NewRule(head, bodies));
        }

        if (IsNullable(start) && startStaysInBodies)
        {
            AddStartSymbol();
        }
    }

    /// <summary>Whether a production is A -> ε or A -> A.</summary>
    private static bool IsTrivial(Symbol head, Body body) => body.IsEmpty || (body.Length == 1 && body[0] == head);

    private bool IsNullable(Symbol symbol) => _nullable.Contains(symbol.Index);

    private bool DerivesNonEmptyWord(Symbol symbol) => _nonEmpty.Contains(symbol.Index);

    /// <summary>Adds S' -> S | ε.</summary>
    private void AddStartSymbol()
    {
        Body oldStart = [_builder.Start];
        Symbol newStart = _builder.AddPrimed(_builder.Start);
        _builder.Start = newStart;
        _builder.Replace(
            () => new Step(StepKind.KeepEmptyWord, _builder.Format(newStart)),
            new NewRule(newStart, [oldStart, Body.Empty])
        );
    }

    /// <summary>
    /// Builds the variants symbol by symbol, and merges equal ones as they arise. So 40 copies of one nullable symbol
    /// take 41 variants, and not 2^40.
    /// </summary>
    private Body[] VariantsOf(Body body)
    {
        if (!body.Any(IsNullable))
        {
            return [body];
        }

        // With n different optional symbols there are at least 2^n variants, so a hopeless case is stopped at once.
        int optionalCount = body.Distinct().Count(symbol => IsNullable(symbol) && DerivesNonEmptyWord(symbol));
        _builder.Log.Limits.CheckRules(1L << Math.Min(optionalCount, MaxExponent));

        Body[] variants = [Body.Empty];
        foreach (Symbol symbol in body)
        {
            bool derivesOnlyEpsilon = IsNullable(symbol) && !DerivesNonEmptyWord(symbol);
            if (!derivesOnlyEpsilon)
            {
                variants = _builder.CollectWithinLimit(Extend(variants, symbol));
            }
        }

        return variants;
    }

    private IEnumerable<Body> Extend(Body[] prefixes, Symbol symbol)
    {
        foreach (Body prefix in prefixes)
        {
            yield return prefix.Add(symbol);
            if (IsNullable(symbol))
            {
                yield return prefix;
            }
        }
    }
}
