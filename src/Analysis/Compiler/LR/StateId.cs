using System.Globalization;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>Identifies an <see cref="LrState"/> by its index in <see cref="LrAutomaton.States"/>.</summary>
public readonly record struct StateId(int Index)
{
    /// <summary>Identifies no state. <see cref="LrState.Goto"/> returns it for a symbol that has no transition.</summary>
    public static StateId None => new(-1);

    /// <summary>The start state of the grammar's first entry.</summary>
    public static StateId Start => new(0);

    /// <summary>Returns the number by which reports show the state, which is its index.</summary>
    public override string ToString() => Index.ToString(CultureInfo.InvariantCulture);
}
