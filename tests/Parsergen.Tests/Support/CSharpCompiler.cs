using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Support;

/// <summary>
/// Compiles generated parsers in memory, with every warning on, as CLS-compliant code that checks for overflow.
/// </summary>
internal static class CSharpCompiler
{
    // The four ways in must agree. A tree must give its source back.
    private const string Probe = """
        public static class Probe
        {
            public static string Run(string text)
            {
                var parser = new TestParser();
                byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text);
                var (one, other) = (parser.Parse(text), parser.Parse(bytes));
                bool agree = parser.Validate(text) == one.Success && parser.Validate(bytes) == one.Success
                    && other.Success == one.Success && string.Join("\n", one.Errors) == string.Join("\n", other.Errors)
                    && one.Value.IsEquivalentTo(other.Value) && other.Value.ToString() == text;
                return !agree ? "the entry points disagree" : one.Success ? one.Value.ToTreeString() : string.Join("\n", one.Errors);
            }
        }
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path) is var name
                && (
                    name.StartsWith("System.", StringComparison.Ordinal)
                    || name is "Parsergen.Runtime.dll" or "Parsergen.Tests.dll"
                )
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>For each parser, a function from an input to its tree in brackets, or to its errors.</summary>
    public static Func<string, string>[] Probes(IReadOnlyList<(ParserModel Model, Layout Layout)> parsers) =>
        Functions<Func<string, string>>(parsers, Probe);

    /// <summary>Compiles each parser with a class <c>Probe</c>, and gives that class's method <c>Run</c>.</summary>
    public static T[] Functions<T>(IReadOnlyList<(ParserModel Model, Layout Layout)> parsers, string probe)
        where T : Delegate
    {
        List<string> sources = [];
        foreach ((int number, (ParserModel model, Layout layout)) in parsers.Index())
        {
            sources.Add(
                CSharpGenerator.Generate(model, new GeneratorOptions { Namespace = $"N{number}", Layout = layout })
            );
            sources.Add($"#pragma warning disable CS1591\nnamespace N{number};\n{probe}");
        }

        Assembly assembly = Build(sources);
        return
        [
            .. parsers.Select(
                (_, number) => assembly.GetType($"N{number}.Probe")!.GetMethod("Run")!.CreateDelegate<T>()
            ),
        ];
    }

    /// <summary>Compiles a grammar with a C# expression, and gives that expression's value.</summary>
    public static object? Evaluate(string grammar, string expression, ParsingMethod? method = null) =>
        Build([
                CSharpGenerator.Generate(Load.Model(grammar, method), new GeneratorOptions()),
                $"internal static class Program {{ public static object? Run() => {expression}; }}",
            ])
            .GetType("Program")!
            .GetMethod("Run")!
            .Invoke(null, null);

    public static Diagnostic[] Problems(params IEnumerable<string> sources) =>
        [.. Compile(sources).GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning)];

    public static Assembly Build(IEnumerable<string> sources)
    {
        using var image = new MemoryStream();
        Compile(sources)
            .Emit(image)
            .Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning)
            .Select(found =>
                $"{found}: "
                + $"{found.Location.SourceTree?.GetText().Lines[found.Location.GetLineSpan().StartLinePosition.Line]}"
            )
            .ShouldBeEmpty();
        return Assembly.Load(image.ToArray());
    }

    private static CSharpCompilation Compile(IEnumerable<string> sources) =>
        CSharpCompilation.Create(
            $"Generated{Guid.NewGuid():N}",
            sources
                .Append("[assembly: System.CLSCompliant(true)]")
                .Select(source =>
                    CSharpSyntaxTree.ParseText(
                        source,
                        new CSharpParseOptions(documentationMode: DocumentationMode.Diagnose),
                        encoding: Encoding.UTF8
                    )
                ),
            References,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                checkOverflow: true,
                warningLevel: 9999
            )
        );
}
