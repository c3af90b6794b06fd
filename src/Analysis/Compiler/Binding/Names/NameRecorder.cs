using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Names;

/// <summary>Collects the declarations and the references that the binder meets.</summary>
internal sealed class NameRecorder
{
    private readonly List<DeclaredName> _declarations = [];
    private readonly List<NameReference> _references = [];

    public IReadOnlyList<DeclaredName> Declarations => _declarations;

    public IReadOnlyList<NameReference> References => _references;

    public DeclaredName AddDeclaration(NameKind kind, string name, Location location, Symbol? symbol = null)
    {
        var declaration = new DeclaredName(kind, name, location, symbol);
        _declarations.Add(declaration);
        return declaration;
    }

    /// <summary>Records a reference. A null target means that the name is undefined.</summary>
    public void AddReference(Location location, DeclaredName? target) =>
        _references.Add(new NameReference(location, target));
}
