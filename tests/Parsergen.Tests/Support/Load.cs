using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl;
using Parsergen.Runtime;

namespace Parsergen.Tests.Support;

/// <summary>Short ways from a grammar's text to its models.</summary>
internal static class Load
{
    public static ParserModel? TryModel(
        string text,
        ParsingMethod? method,
        DiagnosticBag diagnostics,
        Notation notation = Notation.Pg
    ) =>
        LanguageReader
            .Read(new SourceFile("Test.pg", text), notation, Limits.Default, diagnostics)
            ?.ToDefinition(new StepLog(Limits.Default))
            is { } definition
            ? ParserModel.Build(definition, method ?? definition.Method, Limits.Default, diagnostics)
            : null;

    public static ParserModel Model(string text, ParsingMethod? method = null, Notation notation = Notation.Pg)
    {
        var diagnostics = new DiagnosticBag();
        return TryModel(text, method, diagnostics, notation)
            ?? throw new ArgumentException(
                string.Join('\n', diagnostics.InSourceOrder.Select(found => found.Message)) + "\n" + text
            );
    }

    /// <summary>
    /// The model of a grammar that has no error and no conflict, and so can be generated; otherwise null.
    /// </summary>
    public static ParserModel? TryClean(string text, ParsingMethod method)
    {
        var diagnostics = new DiagnosticBag();
        if (TryModel(text, method, diagnostics) is not { Conflicts.Count: 0 } model)
        {
            return null;
        }

        GenerationChecks.Run(model, diagnostics);
        return diagnostics.HasErrors ? null : model;
    }

    /// <summary>Each diagnostic as its code and the text that it marks.</summary>
    public static string[] Diagnostics(string text, Notation notation = Notation.Pg)
    {
        var diagnostics = new DiagnosticBag();
        TryModel(text, method: null, diagnostics, notation);
        return [.. diagnostics.InSourceOrder.Select(found => $"{found.Id} {found.Location.Text}".TrimEnd())];
    }

    public static Symbol Named(this Grammar grammar, string name) =>
        new(grammar.Symbols.Index().Single(symbol => symbol.Item.Name == name).Index);

    public static string[] Names(this Grammar grammar, IEnumerable<int> symbols) =>
        [.. symbols.Select(symbol => grammar.Symbols[symbol].Name)];

    public static TableRun Run(this TableParser parser, string input) =>
        parser.Run(new SourceFile("input", input).Whole);

    /// <summary>The tree in brackets, or the errors, as a generated parser would show them.</summary>
    public static string Describe(this TableRun run, ParserDefinition definition)
    {
        if (!run.Errors.IsEmpty)
        {
            return string.Join(
                '\n',
                run.Errors.Select(error =>
                    $"({error.Location.Position.Line},{error.Location.Position.Column}): {error.Message}"
                )
            );
        }

        IEnumerable<int> nextDepths = run.Tree.Nodes.Skip(1).Select(node => node.Depth).Append(0);
        return string.Join(
            ' ',
            run.Tree.Nodes.Zip(nextDepths, (node, next) =>
                node.Text is null
                    ? $"({definition[node.Symbol].Name}{new string(')', node.Depth + 1 - next)}"
                    : $"{Wording.Quote(node.Text)}{new string(')', node.Depth - next)}"
            )
        );
    }

    public static string Parse(
        string grammar,
        string input,
        ParsingMethod? method = null,
        Notation notation = Notation.Pg
    )
    {
        ParserModel model = Model(grammar, method, notation);
        return new TableParser(model).Run(input).Describe(model.Definition);
    }
}
