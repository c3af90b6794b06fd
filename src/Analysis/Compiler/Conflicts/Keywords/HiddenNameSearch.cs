using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>
/// Searches for a <see cref="HiddenName"/>. It runs the parser twice side by side: one run reads a name, and the other
/// reads a soft keyword at the same position. Both then try every continuation, breadth first, until the second run
/// fails where the first does not. Once the two stacks are equal the runs cannot differ again, so that pair is dropped.
/// </summary>
internal sealed class HiddenNameSearch(ParseTable table, Grammar grammar, Limits limits)
{
    /// <summary>The most pairs of stacks that one search expands. Two runs can stay different for ever.</summary>
    private const int MaxPairs = 60;

    /// <summary>The most rejected sentences that are compared to choose a short one.</summary>
    private const int MaxCandidates = 16;

    /// <summary>
    /// The order in which terminals are tried. An example is clearest if it is short, and has one soft keyword.
    /// </summary>
    private readonly Symbol[] _terminals =
    [
        .. grammar
            .Terminals.OrderBy(terminal => terminal != Symbol.End)
            .ThenBy(terminal => grammar[terminal].SoftFor is not null),
    ];
    private readonly Unwinder _unwinder = Unwinder.For(table.Driver);
    private long _steps;

    /// <summary>Whether the searches so far have used up the limit of steps.</summary>
    public bool IsSpent => _steps > limits.MaxSteps;

    /// <summary>Returns null if no rejected sentence was found. There may still be one.</summary>
    /// <param name="entry">The index of the start rule among the grammar's entries.</param>
    /// <param name="prefix">The terminals before the keyword.</param>
    /// <param name="keyword">The soft keyword.</param>
    public HiddenName? Find(int entry, ImmutableArray<Symbol> prefix, Symbol keyword)
    {
        ParseStack? start = table.Driver.Start(entry);
        foreach (Symbol terminal in prefix)
        {
            start = Advance(start, terminal);
        }

        Symbol name = grammar[keyword].SoftFor!.Value;
        if (Advance(start, name) is not { } afterName)
        {
            return null;
        }

        var queue = new Queue<Pair>([new Pair(afterName, Advance(start, keyword), prefix.Add(name))]);
        HashSet<(ParseStack, ParseStack?)> visited = [];
        while (visited.Count < MaxPairs && !IsSpent && queue.TryDequeue(out Pair? pair))
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            if (!visited.Add((pair.WithName, pair.WithKeyword)))
            {
                continue;
            }

            Pair[] successors = pair.KeywordHasFailed ? [pair] : [.. Successors(pair)];
            HiddenName? shortest = successors
                .Where(successor => successor.KeywordHasFailed)
                .Select(failed => Complete(entry, failed, prefix.Length, keyword))
                .OfType<HiddenName>()
                .Take(MaxCandidates)
                .MinBy(hidden => hidden.Sentence.Length);
            if (shortest is not null)
            {
                return shortest;
            }

            foreach (Pair successor in successors.Where(successor => !successor.KeywordHasFailed))
            {
                queue.Enqueue(successor);
            }
        }

        return null;
    }

    /// <summary>The pairs after one more terminal, where the first run accepts it and the runs still differ.</summary>
    private IEnumerable<Pair> Successors(Pair pair)
    {
        foreach (Symbol terminal in _terminals)
        {
            if (Advance(pair.WithName, terminal) is not { } withName)
            {
                continue;
            }

            ParseStack? withKeyword = Advance(pair.WithKeyword, terminal);
            if (terminal != Symbol.End && !withName.Equals(withKeyword))
            {
                yield return new Pair(withName, withKeyword, pair.Input.Add(terminal));
            }
            else if (terminal == Symbol.End && withKeyword is null)
            {
                yield return new Pair(pair.WithName, WithKeyword: null, pair.Input);
            }
        }
    }

    /// <summary>
    /// Completes the input of a pair whose second run has failed. Returns null if the first run does not accept the
    /// completed sentence either.
    /// </summary>
    private HiddenName? Complete(int entry, Pair pair, int position, Symbol keyword)
    {
        List<Symbol> sentence = [.. pair.Input];
        bool isComplete = Advance(pair.WithName, Symbol.End) is not null;
        if (!isComplete && _unwinder.IsUsable)
        {
            _unwinder.Steps(pair.WithName, Unwinder.AllSteps, (kind, terminal, _) =>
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

    /// <summary>
    /// Parses a sentence, and returns the alternative that has the token at a position as a child. Returns null if the
    /// parser rejects the sentence.
    /// </summary>
    private int? AlternativeAround(int entry, List<Symbol> sentence, int position)
    {
        _steps += sentence.Count;
        var builder = new TreeBuilder(table.Driver);
        ParseStack? stack = table.Driver.Start(entry);
        foreach ((int offset, Symbol terminal) in sentence.Append(Symbol.End).Index())
        {
            builder.Lookahead = new Lexeme(terminal.Index, new TextSpan(offset, 1));
            stack = table.Driver.Advance(stack, terminal.Index, builder.Record);
            if (stack is null)
            {
                return null;
            }
        }

        // Each token is given one character of a blank text, so its offset is its position in the sentence.
        FlatTree tree = builder.ToTree(new SourceText(new char[sentence.Count]));
        SyntaxEntry[] entries = [.. Enumerable.Range(0, tree.Count).Select(index => tree.Entries[index])];
        int token = Array.FindIndex(entries, candidate => candidate.IsToken && candidate.Start == position);

        // The entries are in post-order, so the parent is the first later node whose subtree starts at or before the
        // token.
        return entries.Skip(token).First(node => !node.IsToken && node.Start <= token).Alternative;
    }

    private ParseStack? Advance(ParseStack? stack, Symbol terminal)
    {
        _steps++;
        return stack is null ? null : table.Driver.Advance(stack, terminal.Index, onStep: null);
    }

    /// <param name="WithName">The stack of the run that has read the name.</param>
    /// <param name="WithKeyword">The stack of the run that has read the keyword; null once that run has failed.</param>
    /// <param name="Input">The terminals that the first run has read.</param>
    private sealed record Pair(ParseStack WithName, ParseStack? WithKeyword, ImmutableArray<Symbol> Input)
    {
        public bool KeywordHasFailed => WithKeyword is null;
    }
}
