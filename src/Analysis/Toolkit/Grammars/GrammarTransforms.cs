using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>The steps of <c>parsergen transform</c>.</summary>
public enum Transform
{
    RemoveEpsilon,
    RemoveUnit,
    RemoveUseless,
    Proper,
    Cnf,
    Gnf,
    RemoveLeftRecursion,
    LeftFactor,
    Determinize,
    Complete,
    Trim,
    Minimize,
    Complement,
    Reverse,
    Star,
    Prefixes,
    Suffixes,
    Factors,
    Subwords,
    Simplify,
}

/// <summary>The transforms of context-free grammars. Each keeps the language, ε included.</summary>
public static class GrammarTransforms
{
    /// <exception cref="ObstacleException">The grammar is not context-free.</exception>
    public static PhraseGrammar Apply(
        this PhraseGrammar grammar,
        Transform transform,
        StepLog working,
        bool keepsTerminals = false
    )
    {
        var board = new GrammarBuilder(grammar, working);
        Action<GrammarBuilder> pass = transform switch
        {
            Transform.RemoveEpsilon => Cleaning.RemoveEpsilon,
            Transform.RemoveUnit => Cleaning.RemoveUnits,
            Transform.RemoveUseless => Cleaning.RemoveUseless,
            Transform.Proper => Cleaning.MakeProper,
            Transform.Cnf => NormalForms.Chomsky,
            Transform.Gnf => start => board = NormalForms.Greibach(start),
            Transform.RemoveLeftRecursion => start => board = LeftRecursion.Remove(start),
            Transform.LeftFactor => LeftFactoring.Apply,
            _ => throw new ArgumentOutOfRangeException(nameof(transform)),
        };
        pass(board);
        return board.Finish(keepsTerminals);
    }
}
