using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Removes the unit productions A -> B. Each nonterminal takes the other bodies of all the nonterminals that it reaches
/// by unit productions.
/// </summary>
internal sealed class UnitProductions
{
    /// <summary>This many reached nonterminals count as one step against the limit.</summary>
    private const int NonterminalsPerStep = 10;

    private readonly GrammarBuilder _builder;

    /// <summary>The rules as they were before any was rewritten, split into unit productions and others.</summary>
    private readonly Dictionary<Symbol, Symbol[]> _unitTargets = [];
    private readonly Dictionary<Symbol, Body[]> _otherBodies = [];

    private UnitProductions(GrammarBuilder builder)
    {
        _builder = builder;
        foreach (Symbol head in builder.Heads)
        {
            _unitTargets[head] = [.. builder[head].Where(IsUnit).Select(body => body[0])];
            _otherBodies[head] = [.. builder[head].Where(body => !IsUnit(body))];
        }
    }

    public static void Remove(GrammarBuilder builder) => new UnitProductions(builder).Remove();

    private void Remove()
    {
        long reachedCount = 0;
        foreach (Symbol head in _builder.Heads.Where(head => UnitTargetsOf(head).Length > 0))
        {
            _builder.Log.Show(() => ClosureStep(head));
            List<Symbol> closure = UnitClosureOf(head);
            reachedCount += closure.Count;
            _builder.Log.Limits.CheckSteps("following unit productions", reachedCount / NonterminalsPerStep);
            _builder.Replace(
                () => new Step(StepKind.DropUnits, _builder.Format(head)),
                new NewRule(head, closure.SelectMany(OtherBodiesOf))
            );
        }
    }

    private bool IsUnit(Body body) => body.Length == 1 && !_builder.IsTerminal(body[0]);

    private Symbol[] UnitTargetsOf(Symbol head) => _unitTargets.GetValueOrDefault(head) ?? [];

    private Body[] OtherBodiesOf(Symbol head) => _otherBodies.GetValueOrDefault(head) ?? [];

    /// <summary>A nonterminal and all those that it reaches by unit productions, breadth first.</summary>
    private List<Symbol> UnitClosureOf(Symbol head)
    {
        List<Symbol> closure = [head];
        HashSet<Symbol> seen = [head];
        for (int index = 0; index < closure.Count; index++)
        {
            foreach (Symbol target in UnitTargetsOf(closure[index]))
            {
                if (seen.Add(target))
                {
                    closure.Add(target);
                }
            }
        }

        return closure;
    }

    private Step ClosureStep(Symbol head) =>
        new(StepKind.UnitClosure, _builder.Format(head))
        {
            Rows = FixedPointRounds.Tabulate([head], known => known.SelectMany(UnitTargetsOf), _builder.Format),
        };
}
