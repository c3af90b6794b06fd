using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Repairing;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>A sentence that the parser accepts with a name at some position, but rejects with a soft keyword there.</summary>
/// <param name="Sentence">Its terminals, with the keyword.</param>
/// <param name="Position">The position of the keyword.</param>
/// <param name="Alternative">The author's alternative that has the name.</param>
internal sealed record HiddenName(ImmutableArray<Symbol> Sentence, int Position, int Alternative)
{
    public Symbol Keyword => Sentence[Position];
}

/// <summary>
/// Runs a parser twice side by side, once on a name and once on a soft keyword in its place. It tries what may follow,
/// breadth first, until the second run fails where the first goes on. Runs whose stacks have become equal are dropped.
/// </summary>
internal sealed class HiddenNameSearch(ParseTable table, Grammar grammar, Limits limits)
{
    /// <summary>How many pairs of stacks one search goes on from. Two runs can stay apart for ever.</summary>
    private const int MostPairs = 60;

    /// <summary>How many lost sentences are compared, to give a short one.</summary>
    private const int MostCompared = 16;

    /// <summary>An example is clearest if it ends soon, and has no second soft keyword.</summary>
    private readonly Symbol[] _terminals =
    [
        .. grammar
            .Terminals.OrderBy(terminal => terminal != Symbol.End)
            .ThenBy(terminal => grammar[terminal].SoftFor is not null),
    ];
    private readonly Unwinder _unwinder = table.NewUnwinder();
    private long _steps;

    public bool IsSpent => _steps > limits.MaxSteps;

    /// <param name="entry">The number of the start rule.</param>
    /// <param name="prefix">The terminals before the keyword.</param>
    /// <param name="keyword">The keyword.</param>
    public HiddenName? Find(int entry, ImmutableArray<Symbol> prefix, Symbol keyword)
    {
        Symbol name = grammar[keyword].SoftFor!.Value;
        ParseStack? start = prefix.Aggregate((ParseStack?)table.Start(entry), Advance);
        if (Advance(start, name) is not { } afterName)
        {
            return null;
        }

        var waiting = new Queue<Pair>([new Pair(afterName, Advance(start, keyword), prefix.Add(name))]);
        HashSet<(ParseStack, ParseStack?)> seen = [];
        while (seen.Count < MostPairs && !IsSpent && waiting.TryDequeue(out Pair? pair))
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            if (!seen.Add((pair.WithName, pair.WithKeyword)))
            {
                continue;
            }

            Pair[] successors = pair.WithKeyword is null ? [pair] : [.. Successors(pair)];
            HiddenName? shortest = successors
                .Where(next => next.WithKeyword is null)
                .Select(failed => Finish(entry, failed, prefix.Length, keyword))
                .OfType<HiddenName>()
                .Take(MostCompared)
                .MinBy(found => found.Sentence.Length);
            if (shortest is not null)
            {
                return shortest;
            }

            foreach (Pair next in successors.Where(next => next.WithKeyword is not null))
            {
                waiting.Enqueue(next);
            }
        }

        return null;
    }

    private IEnumerable<Pair> Successors(Pair pair)
    {
        foreach (Symbol terminal in _terminals)
        {
            if (Advance(pair.WithName, terminal) is not { } withName)
            {
                continue;
            }

            ParseStack? withKeyword = Advance(pair.WithKeyword, terminal);
            if (terminal == Symbol.End)
            {
                if (withKeyword is null)
                {
                    yield return pair with
                    {
                        WithKeyword = null,
                    };
                }
            }
            else if (!withName.Equals(withKeyword))
            {
                yield return new Pair(withName, withKeyword, pair.Read.Add(terminal));
            }
        }
    }

    /// <summary>Completes the input of a pair whose second run has failed; null if the first cannot accept that either.</summary>
    private HiddenName? Finish(int entry, Pair pair, int position, Symbol keyword)
    {
        List<Symbol> sentence = [.. pair.Read];
        if (Advance(pair.WithName, Symbol.End) is null && _unwinder.IsUsable)
        {
            _unwinder.Steps(pair.WithName, int.MaxValue, (kind, terminal, _) =>
            {
                if (kind == ParserStepKind.Insert)
                {
                    sentence.Add(new Symbol(terminal));
                }
            });
        }

        if (AlternativeAround(entry, sentence, position) is not { } alternative)
        {
            return null;
        }

        sentence[position] = keyword;
        return new HiddenName([.. sentence], position, alternative);
    }

    /// <summary>The alternative that has the token at a position as a child; null if the parser rejects the sentence.</summary>
    private int? AlternativeAround(int entry, List<Symbol> sentence, int position)
    {
        _steps += sentence.Count;
        var source = new SourceText(new char[sentence.Count]);
        var recorder = new TreeRecorder(table);
        ParseStack? stack = table.Start(entry);
        foreach ((int at, Symbol terminal) in sentence.Append(Symbol.End).Index())
        {
            recorder.Lookahead = new Lexeme(terminal.Index, new TextSpan(at, 1));
            stack = table.Advance(stack, terminal.Index, recorder.Record);
            if (stack is null)
            {
                return null;
            }
        }

        SyntaxEntry[] entries = recorder.ToTree(source).Entries;
        int token = Array.FindIndex(entries, found => found.IsToken && found.Start == position);
        return entries.Skip(token).First(found => !found.IsToken && found.Start <= token).Alternative;
    }

    private ParseStack? Advance(ParseStack? stack, Symbol terminal)
    {
        _steps++;
        return stack is null ? null : table.Advance(stack, terminal.Index, onStep: null);
    }

    /// <param name="WithName">The stack of the run that has read the name.</param>
    /// <param name="WithKeyword">The stack of the other; null once it has failed.</param>
    /// <param name="Read">The terminals that the first has read.</param>
    private sealed record Pair(ParseStack WithName, ParseStack? WithKeyword, ImmutableArray<Symbol> Read);
}
