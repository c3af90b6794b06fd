using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Repairing;

namespace Parsergen.Analysis.Compiler.Running;

public sealed record TableRun(Location Input, ParseTree Tree, ImmutableArray<InputError> Errors, ParseTrace? Trace)
{
    /// <summary>Whether the tree is that of the mended input, and not what was found before the first error.</summary>
    public bool IsRepaired { get; init; }
}

/// <summary>Runs a grammar with no compile step, on the tables that its generated parser would carry.</summary>
public sealed class TableParser(ParserModel model)
{
    public const int DefaultMaxErrors = 100;
    private readonly ParseTable _table = model.Pack();

    private readonly Tokenizer _tokenizer = new(model.Definition, () => model.Lexer);

    /// <param name="input">A whole file, or one line of it.</param>
    /// <param name="entry">The number of the start rule.</param>
    /// <param name="trace">Whether to keep the steps. They end at the first error.</param>
    /// <param name="maxErrors">The most errors to report; 0 for the first alone, with no repair.</param>
    public TableRun Run(Location input, int entry = 0, bool trace = false, int maxErrors = DefaultMaxErrors)
    {
        (SourceText source, Func<int, Lexeme> tokens) = (input.Source, _tokenizer.Open(input));
        var tree = new TreeRecorder(_table);
        var interpreter = new Interpreter(_table, source, tokens) { Tree = tree };
        TraceRecorder? steps = trace
            ? new(interpreter, _table, source, tokens, symbol => model.Grammar.Symbols[symbol].Spelling)
            : null;
        SyntaxError? error = interpreter.Run(entry);
        if (error is not null && !trace && maxErrors > 0 && !model.Grammar.Productions.IsEmpty)
        {
            var repairing = new RepairingParser(
                _table,
                source,
                TokenStream.Of(_tokenizer.Lexer, source, tokens),
                entry
            );
            ImmutableArray<InputError> all = [.. repairing.Run(maxErrors).Select(found => Describe(found, input))];
            FlatTree? mended = repairing.Finish(buildsTree: true).Tree;
            return new TableRun(input, ParseTree.Of(mended ?? tree.ToTree(source)), all, Trace: null)
            {
                IsRepaired = mended is not null,
            };
        }

        ImmutableArray<InputError> errors = error is null ? [] : [Describe(error, input)];
        if (
            error is not null
            && model.Definition.Input != InputStyle.Lexer
            && _tokenizer.Read(input).Unknown is { } unknown
            && unknown.Location != errors[0].Location
        )
        {
            errors = errors.Add(unknown);
        }

        return new TableRun(input, ParseTree.Of(tree.ToTree(source)), errors, steps?.Finish(error));
    }

    private InputError Describe(SyntaxError error, Location input) =>
        new(
            input.Slice(error.Span.Start, error.Span.Length),
            error.Message,
            [.. error.ExpectedTerminals.Select(terminal => model.Grammar.Symbols[terminal].Name)]
        )
        {
            Related = error.Related is { Span: var span, Label: var label }
                ? new RelatedLocation(input.Slice(span.Start, span.Length), label)
                : null,
        };
}
