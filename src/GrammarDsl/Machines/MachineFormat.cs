namespace Parsergen.GrammarDsl.Machines;

/// <summary>What <see cref="MachineLineReader"/> needs to know about one format of automata.</summary>
/// <param name="Declarations">The declarations that the format has, in the order in which messages list them.</param>
/// <param name="MoveExample">A move, which messages show as an example.</param>
internal sealed record MachineFormat(LineKind[] Declarations, string MoveExample)
{
    public bool HasStack => Has(LineKind.Stack);

    public bool Has(LineKind declaration)
    {
        foreach (LineKind kind in Declarations)
        {
            if (kind == declaration)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The standard keyword of each of the declarations.</summary>
    public string[] Keywords() => Array.ConvertAll(Declarations, kind => kind.ToString().ToLowerInvariant());
}
