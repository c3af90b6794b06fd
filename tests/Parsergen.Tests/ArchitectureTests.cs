using System.CodeDom.Compiler;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Parsergen.Tests;

/// <summary>The rules of docs/architecture.md.</summary>
public class ArchitectureTests
{
    private static readonly string[] WaysOut =
    [
        "System.Console",
        "System.IO.File",
        "System.IO.FileInfo",
        "System.IO.FileStream",
        "System.IO.Directory",
        "System.IO.DirectoryInfo",
        "System.Diagnostics.Process",
    ];

    [Theory]
    [InlineData("Runtime")]
    [InlineData("Analysis", "Parsergen.Runtime")]
    [InlineData("GrammarDsl", "Parsergen.Analysis", "Antlr4.Runtime.Standard")]
    [InlineData("Generators", "Parsergen.Analysis", "Msagl", "Scriban.Signed")]
    [InlineData("Cli", "Parsergen.GrammarDsl", "Parsergen.Generators", "Spectre.Console", "System.CommandLine")]
    public void References_point_one_way(string project, params string[] references) =>
        XDocument
            .Parse(Repository.Read($"src/{project}/Parsergen.{project}.csproj"))
            .Descendants()
            .Where(item =>
                item.Name.LocalName is "ProjectReference" or "PackageReference"
                && item.Attribute("PrivateAssets")?.Value != "all"
            )
            .Select(item => Path.GetFileName(item.Attribute("Include")!.Value).Replace(".csproj", ""))
            .ShouldBe(references, ignoreOrder: true);

    [Theory]
    [InlineData("Parsergen.Runtime")]
    [InlineData("Parsergen.Analysis")]
    [InlineData("Parsergen.Generators")]
    // ANTLR's generated constructors name the console.
    [InlineData("Parsergen.GrammarDsl", "System.Console")]
    public void Only_the_command_touches_files_and_the_console(string assembly, params string[] allowed) =>
        TypesUsedBy(assembly).Intersect(WaysOut).ShouldBe(allowed);

    [Fact]
    public void The_runtime_needs_no_reflection() =>
        TypesUsedBy("Parsergen.Runtime")
            .Where(type =>
                type.StartsWith("System.Reflection.", StringComparison.Ordinal) || type == "System.Activator"
            )
            .ShouldAllBe(type => type.EndsWith("Attribute", StringComparison.Ordinal));

    [Theory]
    [InlineData("Parsergen.Analysis", "Parsergen.GrammarDsl", "Parsergen.Generators", "parsergen")]
    [InlineData("Parsergen.GrammarDsl", "parsergen")]
    [InlineData("Parsergen.Generators", "parsergen")]
    public void A_type_is_public_only_if_another_project_needs_it(string assembly, params string[] users)
    {
        // The visibility of ANTLR's generated classes cannot be chosen.
        Type[] publicTypes =
        [
            .. Assembly
                .Load(assembly)
                .GetExportedTypes()
                .Where(type => !type.IsDefined(typeof(GeneratedCodeAttribute))),
        ];
        HashSet<string> used = [.. users.SelectMany(TypesUsedBy)];
        HashSet<Type> exposed = [.. publicTypes.SelectMany(TypesExposedBy)];

        publicTypes
            .Where(type => !type.IsNested && !used.Contains(type.FullName!) && !exposed.Contains(type))
            .ShouldBeEmpty();
    }

    /// <summary>The other types in a type's base class and public signatures, which C# requires to be public.</summary>
    private static IEnumerable<Type> TypesExposedBy(Type type)
    {
        MethodInfo[] methods = type.GetMethods();
        IEnumerable<ParameterInfo> parameters = methods
            .Concat<MethodBase>(type.GetConstructors())
            .SelectMany(method => method.GetParameters());
        IEnumerable<Type> named =
        [
            type.BaseType ?? typeof(object),
            .. methods.Select(method => method.ReturnType),
            .. parameters.Select(parameter => parameter.ParameterType),
        ];
        return named.SelectMany(PartsOf).Where(part => part != type && part != type.DeclaringType);
    }

    private static IEnumerable<Type> PartsOf(Type type) =>
        type.HasElementType
            ? PartsOf(type.GetElementType()!)
            : [type, .. type.GenericTypeArguments.SelectMany(PartsOf)];

    private static string[] TypesUsedBy(string assembly)
    {
        using var image = new PEReader(File.OpenRead(Assembly.Load(assembly).Location));
        MetadataReader metadata = image.GetMetadataReader();
        return
        [
            .. metadata
                .TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
        ];
    }
}
