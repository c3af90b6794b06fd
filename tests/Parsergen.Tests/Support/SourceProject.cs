using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Parsergen.Tests.Support;

/// <summary>A name in one file that refers to a declaration in another. Paths start at the repository's root.</summary>
internal sealed record FileUse(string From, string Name, string To);

/// <summary>The source files of a project, bound by the C# compiler, so that a test can ask what uses what.</summary>
internal sealed class SourceProject
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Collections.Immutable;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private readonly CSharpCompilation _compilation;

    /// <param name="assemblyName">The project's own assembly, whose internals the other assemblies may open.</param>
    /// <param name="files">The path and the text of each file.</param>
    public SourceProject(string assemblyName, IEnumerable<(string Path, string Text)> files)
    {
        IEnumerable<SyntaxTree> trees = files
            .Append((Path: "", Text: ImplicitUsings))
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path));
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assemblyName)
            .Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        _compilation = CSharpCompilation.Create(assemblyName, trees, references, options);
    }

    /// <summary>Reads the project in a folder of <c>src</c>.</summary>
    public static SourceProject Read(string folder, string assemblyName) =>
        new(
            assemblyName,
            Repository
                .Files("*.cs")
                .Where(path => path.StartsWith($"src/{folder}/", StringComparison.Ordinal))
                .Select(path => (path, Repository.Read(path)))
        );

    /// <summary>Every use of a type or a member that another file declares. Comments do not count.</summary>
    public FileUse[] Uses() => [.. _compilation.SyntaxTrees.AsParallel().AsOrdered().SelectMany(UsesIn).Distinct()];

    private IEnumerable<FileUse> UsesIn(SyntaxTree tree)
    {
        SemanticModel model = _compilation.GetSemanticModel(tree);
        foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            ISymbol? symbol = model.GetSymbolInfo(name).Symbol;
            if (symbol is null or INamespaceSymbol)
            {
                continue;
            }

            foreach (SyntaxReference declaration in symbol.OriginalDefinition.DeclaringSyntaxReferences)
            {
                if (declaration.SyntaxTree != tree)
                {
                    yield return new FileUse(tree.FilePath, symbol.Name, declaration.SyntaxTree.FilePath);
                }
            }
        }
    }
}
