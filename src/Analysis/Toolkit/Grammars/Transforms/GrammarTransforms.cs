using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>Applies the transforms of context-free grammars. Each keeps the language, including ε.</summary>
public static class GrammarTransforms
{
    /// <param name="grammar">The grammar.</param>
    /// <param name="transform">A transform of grammars, and not one of automata or expressions.</param>
    /// <param name="log">Receives the steps.</param>
    /// <param name="keepsTerminals">Whether the terminals that no production uses any more are kept.</param>
    /// <exception cref="ObstacleException">The grammar is not context-free.</exception>
    public static PhraseGrammar Apply(
        this PhraseGrammar grammar,
        Transform transform,
        StepLog log,
        bool keepsTerminals = false
    )
    {
        var builder = new GrammarBuilder(grammar, log);
        switch (transform)
        {
            case Transform.RemoveEpsilon:
                EpsilonProductions.Remove(builder);
                break;
            case Transform.RemoveUnit:
                UnitProductions.Remove(builder);
                break;
            case Transform.RemoveUseless:
                UselessSymbols.Remove(builder);
                break;
            case Transform.Proper:
                NormalForms.MakeProper(builder);
                break;
            case Transform.Cnf:
                NormalForms.ToChomsky(builder);
                break;
            case Transform.Gnf:
                builder = NormalForms.ToGreibach(builder);
                break;
            case Transform.RemoveLeftRecursion:
                builder = LeftRecursion.Remove(builder);
                break;
            case Transform.LeftFactor:
                LeftFactoring.Apply(builder);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(transform));
        }

        return builder.Build(keepsTerminals);
    }
}
