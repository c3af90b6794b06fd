using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Streams;
using Parsergen.Generators.CSharp;
using Parsergen.Generators.Reports.Parsers;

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
        ParserModel model = invocation.LoadModel(invocation.Get(Method));
        var report = new CheckReport(model, invocation.Limits)
        {
            Reader = Rereading.For(invocation),
            MethodOption = Method.Name,
        };
        report.AddDiagnostics(invocation.Diagnostics, declaredToo: false);
        if (!model.ConflictsAreExpected)
        {
            return Status.No;
        }

        GenerationChecks.Run(model, invocation.Diagnostics);
        if (invocation.Diagnostics.HasErrors)
        {
            return Status.Invalid;
        }

        ParserWarnings.Add(model, invocation.Limits, invocation.Diagnostics);
        string folder = invocation.Get(Folder) is { Length: > 0 } given ? given : ".";
        string grammar = invocation.Get(CommonOptions.Grammar)!;
        var options = new GeneratorOptions
        {
            Namespace = invocation.Get(Namespace) ?? model.Definition.Namespace ?? invocation.Get(DefaultNamespace),
            Visibility = invocation.Get(Visibility) ?? default,
            Layout = invocation.Get(Layout) ?? default,
            GrammarPath =
                grammar == "-"
                    ? null
                    : Path.GetRelativePath(invocation.FullPath(folder), invocation.FullPath(grammar))
                        .Replace(Path.DirectorySeparatorChar, '/'),
        };
        invocation.WriteFile(
            Path.Combine(folder, CSharpGenerator.FileName(model)),
            AtomicFile.Holding(CSharpGenerator.Generate(model, options))
        );
        return Status.Yes;
    }
}
