using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg;

namespace Parsergen.Tests.Analysis.Compiler.Binding;

/// <summary>A grammar bound from the texts of its files, which are named root.pg, import1.pg and so on.</summary>
internal sealed class BoundGrammar
{
    public BoundGrammar(string root, params string[] imports)
    {
        GrammarSyntax rootSyntax = Read("root.pg", root);
        GrammarSyntax[] importSyntax = [.. imports.Select((text, index) => Read($"import{index + 1}.pg", text))];
        Result = GrammarBinder.Bind(rootSyntax, importSyntax, Diagnostics);
    }

    public DiagnosticBag Diagnostics { get; } = new();

    public BindingResult Result { get; }

    public ParserDefinition Definition => Result.Definition;

    /// <summary>Each diagnostic as its code, the text that it marks, and where that text is.</summary>
    public string[] Findings => [.. Diagnostics.InSourceOrder.Select(found => $"{found.Id} {Format(found.Location)}")];

    public string[] Rules =>
        [.. Definition.AlternativesByRule().Select(alternatives => Definition.Spell(alternatives.Key, alternatives))];

    public string[] StandIns => [.. Result.StandIns.Select(symbol => Definition[symbol].Name)];

    public string[] LexerRules => [.. Definition.Lexer.Rules.Select(rule => rule.Name)];

    /// <summary>Returns a text such as "Name root.pg:3" for a location.</summary>
    public static string Format(Location location) => $"{location.Text} {location.File.Path}:{location.Position.Line}";

    /// <summary>Returns the kind and the location of the target of each reference that has some text.</summary>
    public string[] TargetsOf(string text) =>
        [
            .. Result
                .References.Where(reference => reference.Location.Text == text)
                .Select(reference => reference.Target)
                .Select(target => target is null ? "undefined" : $"{target.Kind} {Format(target.Location)}"),
        ];

    /// <summary>Runs the later passes on the definition, whatever errors the binder has reported.</summary>
    public ParserModel? BuildModel() =>
        ParserModel.Build(Definition, Definition.Method, Limits.Default, new DiagnosticBag());

    public string Parse(string input) => new TableParser(BuildModel()!).Run(input).Describe(Definition);

    private GrammarSyntax Read(string path, string text) =>
        PgReader.ReadSyntax(new SourceFile(path, text), Diagnostics);
}
