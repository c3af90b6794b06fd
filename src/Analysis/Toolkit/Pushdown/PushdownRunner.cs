using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// Runs a pushdown automaton. A search over configurations would not end if ε-moves can push for ever. So the runner
/// parses the input with the automaton's <see cref="TripleGrammar"/>, and reads the run off a leftmost derivation.
/// </summary>
public sealed class PushdownRunner
{
    private readonly PushdownAutomaton _automaton;
    private readonly TripleGrammar _triples;
    private readonly ChartParser _parser;
    private readonly Tokenizer _tokenizer;

    public PushdownRunner(PushdownAutomaton automaton, SourceFile file, Limits limits)
    {
        _automaton = automaton;
        _triples = new TripleGrammar(automaton, file, limits);
        PhraseGrammar grammar = _triples.Grammar;
        _parser = new ChartParser(grammar.ToGrammar(), grammar.Start, limits);
        InputStyle style = automaton.Letters.Contains(" ") ? InputStyle.Characters : InputStyle.Words;
        _tokenizer = new Tokenizer(grammar.Symbols.Take(grammar.TerminalCount), style);
    }

    public PushdownRun Run(Location input)
    {
        Sentence sentence = _tokenizer.Read(input);
        (Production[]? derivation, ImmutableArray<InputError> errors) = _parser.DeriveLeftmost(sentence);
        ImmutableArray<string> letters = [.. Enumerable.Range(0, sentence.Terminals.Length).Select(sentence.TextAt)];
        return new PushdownRun(errors, letters, derivation is null ? [] : Replay(derivation));
    }

    private static Configuration Apply(PushdownMove move, Configuration configuration)
    {
        ImmutableStack<string> stack = configuration.Stack;
        for (int popped = 0; popped < move.Pop.Length; popped++)
        {
            stack = stack.Pop();
        }

        int position = configuration.Position + move.Read.Length;
        return new Configuration(move.To, position, Push(stack, move.Push), Next: null);
    }

    /// <summary>Pushes symbols so that the first of them is on top.</summary>
    private static ImmutableStack<string> Push(ImmutableStack<string> stack, ImmutableArray<string> symbols) =>
        symbols.Reverse().Aggregate(stack, (below, symbol) => below.Push(symbol));

    private IEnumerable<Configuration> Replay(Production[] derivation)
    {
        string initialState = _triples.InitialStateOf(derivation[0]);
        var current = new Configuration(initialState, Position: 0, Push([], _automaton.Stack), Next: null);
        foreach (Production production in derivation)
        {
            if (_triples.MoveOf(production) is { } move)
            {
                yield return current with
                {
                    Next = move,
                };
                current = Apply(move, current);
            }
        }

        yield return current;
    }
}
