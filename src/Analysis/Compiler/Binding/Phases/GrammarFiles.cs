using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>The files of one grammar, seen as one list of declarations: the root's, then each import's.</summary>
internal sealed class GrammarFiles
{
    private readonly List<GrammarSyntax> _files;
    private readonly List<DeclarationSyntax> _declarations;
    private readonly HashSet<string> _brokenNames = [];

    public GrammarFiles(GrammarSyntax root, IReadOnlyList<GrammarSyntax> imports)
    {
        Root = root;
        _files = [root, .. imports];
        _declarations = [.. root.Declarations];
        HashSet<string> rootRules = [.. All<RuleSyntax>().Select(rule => rule.Name.Text)];
        foreach (GrammarSyntax import in imports)
        {
            _declarations.AddRange(import.Declarations.Where(declaration => IsImported(declaration, rootRules)));
        }

        foreach (GrammarSyntax file in _files)
        {
            _brokenNames.UnionWith(file.BrokenNames.Select(name => name.Text));
        }
    }

    public GrammarSyntax Root { get; }

    public bool HasSyntaxErrors => _files.Exists(file => file.HasErrors);

    /// <summary>The declarations of one kind, without imported options and overridden rules.</summary>
    public IEnumerable<T> All<T>()
        where T : DeclarationSyntax => _declarations.OfType<T>();

    /// <summary>Whether the declaration of a name may have been lost to a syntax error.</summary>
    public bool MayHaveLost(string name) =>
        _brokenNames.Contains(name) || _files.Exists(file => file.MayHaveLostDeclarations);

    /// <summary>The position of a file in the grammar. The root is first.</summary>
    public int IndexOf(SourceFile source) => _files.FindIndex(file => file.File == source);

    private static bool IsImported(DeclarationSyntax declaration, HashSet<string> rootRules) =>
        declaration switch
        {
            OptionSyntax => false,
            RuleSyntax rule => !rootRules.Contains(rule.Name.Text),
            _ => true,
        };
}
