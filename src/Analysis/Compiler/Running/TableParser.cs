using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing;
using Parsergen.Runtime.Repairing.Streams;
using Parsergen.Runtime.Tracing;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>Runs a grammar with no compile step, on the tables that its generated parser would carry.</summary>
public sealed class TableParser(ParserModel model)
{
    public const int DefaultMaxErrors = 100;

    private readonly Driver _driver = model.Pack().Driver;
    private readonly Tokenizer _tokenizer = new(model.Definition, () => model.Lexer);

    /// <param name="input">A whole file, or one line of it.</param>
    /// <param name="entry">The number of the start rule.</param>
    /// <param name="trace">Whether to keep the steps. A trace ends at the first error, and nothing is repaired.</param>
    /// <param name="maxErrors">The most errors to report; 0 for the first alone, with no repair.</param>
    public TableRun Run(Location input, int entry = 0, bool trace = false, int maxErrors = DefaultMaxErrors)
    {
        SourceText source = input.Source;
        TokenSource tokens = _tokenizer.Open(input);
        var tree = new TreeBuilder(_driver);
        TraceRecorder? recorder = trace ? new TraceRecorder(_driver, source, tokens, SpellingOf) : null;
        var interpreter = new Interpreter(_driver, source, tokens)
        {
            Tree = tree,
            OnStep = recorder is null ? null : recorder.Record,
        };
        SyntaxError? error = interpreter.Run(entry);

        bool mayRepair = !trace && maxErrors > 0 && !model.Grammar.Productions.IsEmpty;
        if (error is not null && mayRepair)
        {
            var parser = new RepairingParser(_driver, source, TokenStream.Of(_tokenizer.Dfa, source, tokens), entry);
            RepairResult repaired = parser.Run(maxErrors, buildsTree: true);
            ImmutableArray<InputError> allErrors = [.. repaired.Errors.Select(each => ToInputError(each, input))];
            return new TableRun(input, ParseTree.Of(repaired.Tree ?? tree.ToTree(source)), allErrors, Trace: null)
            {
                IsRepaired = repaired.Tree is not null,
            };
        }

        ImmutableArray<InputError> errors = error is null ? [] : WithUnknownWord(ToInputError(error, input), input);
        return new TableRun(input, ParseTree.Of(tree.ToTree(source)), errors, recorder?.Finish(error));
    }

    private string SpellingOf(int symbol) => model.Grammar.Symbols[symbol].Spelling;

    /// <summary>
    /// If terminals are written by name, the first unknown word is reported even after the first error.
    /// </summary>
    private ImmutableArray<InputError> WithUnknownWord(InputError error, Location input)
    {
        InputError? unknown = model.Definition.Input == InputStyle.Lexer ? null : _tokenizer.Read(input).Unknown;
        return unknown is not null && unknown.Location != error.Location ? [error, unknown] : [error];
    }

    private InputError ToInputError(SyntaxError error, Location input)
    {
        ImmutableArray<string> expected =
        [
            .. error.ExpectedTerminals.Select(terminal => model.Grammar.Symbols[terminal].Name),
        ];
        return new InputError(Locate(error.Span), error.Message, expected)
        {
            Related = error.Related is { } related ? new RelatedLocation(Locate(related.Span), related.Label) : null,
        };

        Location Locate(TextSpan span) => input.Slice(span.Start, span.Length);
    }
}
