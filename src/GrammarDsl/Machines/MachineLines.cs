using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>The lines of a .fa or .pda file, sorted by their kind. The lines of one kind keep their order.</summary>
internal sealed class MachineLines
{
    private readonly List<MachineLine> _declarations = [];

    public MachineLines(IEnumerable<MachineLine> lines)
    {
        foreach (MachineLine line in lines)
        {
            List<MachineLine> list = line.Kind == LineKind.Move ? Moves : _declarations;
            list.Add(line);
        }
    }

    public List<MachineLine> Moves { get; } = [];

    public bool Declares(LineKind kind) => _declarations.Exists(line => line.Kind == kind);

    public List<MachineLine> DeclarationsOf(LineKind kind) => _declarations.FindAll(line => line.Kind == kind);

    /// <summary>The arguments of all the declarations of one kind.</summary>
    public List<Piece> ArgumentsOf(LineKind kind) => [.. DeclarationsOf(kind).SelectMany(line => line.Left)];
}
