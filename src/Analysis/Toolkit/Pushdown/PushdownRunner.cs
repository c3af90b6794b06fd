using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>Where a pushdown automaton stands, and the move that it takes next, if any.</summary>
public sealed record Configuration(string State, int Position, ImmutableStack<string> Stack, PushdownMove? Next);

/// <summary>An accepting run, or the errors of an input that has none.</summary>
public sealed record PushdownRun(
    ImmutableArray<InputError> Errors,
    ImmutableArray<string> Letters,
    IEnumerable<Configuration> Configurations
);

/// <summary>
/// Runs a pushdown automaton by parsing with its grammar, and so always ends, whatever its ε-moves push.
/// </summary>
public sealed class PushdownRunner
{
    private readonly PushdownAutomaton _automaton;
    private readonly TripleGrammar _triples;
    private readonly ChartParser _parser;
    private readonly Tokenizer _tokenizer;

    public PushdownRunner(PushdownAutomaton automaton, SourceFile file, Limits limits)
    {
        (_automaton, _triples) = (automaton, new TripleGrammar(automaton, file, limits));
        _parser = new ChartParser(_triples.Grammar.ToGrammar(), _triples.Grammar.Start, limits);
        _tokenizer = new Tokenizer(
            _triples.Grammar.Symbols.Take(_triples.Grammar.TerminalCount),
            automaton.Letters.Contains(" ") ? InputStyle.Characters : InputStyle.Words
        );
    }

    public PushdownRun Run(Location input)
    {
        Sentence sentence = _tokenizer.Read(input);
        (IEnumerable<Production>? productions, ImmutableArray<InputError> errors) = _parser.Derive(sentence);
        return new PushdownRun(
            errors,
            [.. sentence.Terminals.Select((_, at) => sentence.TextAt(at))],
            productions is null ? [] : Replay([.. productions])
        );
    }

    private static ImmutableStack<string> Push(ImmutableStack<string> stack, ImmutableArray<string> symbols) =>
        symbols.Reverse().Aggregate(stack, (below, symbol) => below.Push(symbol));

    private IEnumerable<Configuration> Replay(Production[] productions)
    {
        var now = new Configuration(_triples.Origins[productions[0].Index], 0, Push([], _automaton.Stack), Next: null);
        foreach (
            PushdownMove move in productions
                .Select(production => _triples.Moves[production.Index])
                .OfType<PushdownMove>()
        )
        {
            yield return now with
            {
                Next = move,
            };
            now = new Configuration(
                move.To,
                now.Position + move.Read.Length,
                Push(move.Pop.Aggregate(now.Stack, (stack, _) => stack.Pop()), move.Push),
                Next: null
            );
        }

        yield return now;
    }
}
