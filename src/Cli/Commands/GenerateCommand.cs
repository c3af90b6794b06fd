using System.CommandLine;
using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Streams;
using Parsergen.Generators.BackEnds;
using Parsergen.Generators.CSharp;

namespace Parsergen.Cli.Commands;

internal sealed class GenerateCommand()
    : Verb(
        "generate",
        "Write a grammar's parser as <Name>Parser.g.cs",
        CommonOptions.Grammar,
        Folder,
        Method,
        Namespace,
        DefaultNamespace,
        Visibility,
        Layout
    )
{
    private static readonly Option<string> Folder = new("--output", "-o")
    {
        Description = "The folder to write to [default: the current one]",
        HelpName = "DIR",
    };

    private static readonly Option<ParsingMethod?> Method = Keywords.Option(
        "--parser",
        "The method, in place of the grammar's %parser",
        [.. ParsingMethods.Generated]
    );

    private static readonly Option<string> Namespace = new("--namespace")
    {
        Description = "The namespace, in place of the grammar's %namespace",
        HelpName = "N",
    };

    private static readonly Option<string> DefaultNamespace = new("--default-namespace")
    {
        Description = "The namespace, if the grammar has no %namespace",
        HelpName = "N",
    };

    private static readonly Option<Visibility?> Visibility = Keywords.Option<Visibility>(
        "--visibility",
        "Who can see the generated types [default: public]"
    );

    private static readonly Option<Layout?> Layout = Keywords.Option<Layout>(
        "--layout",
        "States as code or as tables [default: auto, by size]"
    );

    public override IReadOnlyList<string> Examples =>
        ["generate grammars/json.pg -o Generated", "generate grammars/json.pg --parser ll1 --namespace Demo"];

    public override Status Run(Invocation invocation)
    {
        var options = new CompilationOptions(invocation.Limits)
        {
            Method = invocation.Get(Method),
            MethodOption = Method.Name,
        };
        Compilation compilation = invocation.CompileGrammar(options);
        string folder = invocation.Get(Folder) is { Length: > 0 } chosen ? chosen : ".";
        BackEnd backEnd = CSharpBackEnd.With(definition => OptionsOf(invocation, definition, folder));
        if (compilation.Generate(backEnd) is not { } parser)
        {
            return compilation.Model.ConflictsAreExpected ? Status.Invalid : Status.No;
        }

        invocation.WriteFile(Path.Combine(folder, parser.Name), AtomicFile.Holding(parser.Code));
        return Status.Yes;
    }

    private static GeneratorOptions OptionsOf(Invocation invocation, ParserDefinition definition, string folder) =>
        new()
        {
            Namespace = invocation.Get(Namespace) ?? definition.Namespace ?? invocation.Get(DefaultNamespace),
            Visibility = invocation.Get(Visibility) ?? default,
            Layout = invocation.Get(Layout) ?? default,
            GrammarPath = GrammarPathFrom(invocation, folder),
        };

    /// <summary>
    /// The grammar's path as the generated file's <c>#line</c> directives give it; null for standard input.
    /// </summary>
    private static string? GrammarPathFrom(Invocation invocation, string folder)
    {
        string grammar = invocation.Get(CommonOptions.Grammar)!;
        if (grammar == "-")
        {
            return null;
        }

        string relative = Path.GetRelativePath(invocation.FullPath(folder), invocation.FullPath(grammar));
        return relative.Replace(Path.DirectorySeparatorChar, '/');
    }
}
