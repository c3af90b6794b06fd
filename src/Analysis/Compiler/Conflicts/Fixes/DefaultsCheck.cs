using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Looks for a sentence that a parser rejects because it takes the default in each conflict. Whether there is one
/// cannot be decided, so it tries the examples of the conflicts, and then the shortest sentences.
/// </summary>
internal sealed class DefaultsCheck(ParserModel model, Limits limits)
{
    private const int MostConflicts = 50;
    private const int MostSentences = 3_000;
    private const int LongestSentence = 24;

    /// <summary>A parser that takes this many steps without reading a token is taken to go round in a circle.</summary>
    private const int MostIdleSteps = 1_000;

    private long _steps = limits.MaxSteps;

    public ImmutableArray<Symbol>? FindRejected(ExampleFinder finder, IEnumerable<ConflictCause> causes)
    {
        IEnumerable<ImmutableArray<Symbol>> examples = causes
            .Select(cause => cause.Conflicts[0])
            .Concat(model.Conflicts.Take(MostConflicts))
            .Select(finder.For)
            .SelectMany(example => new[] { example.First, example.Second }.OfType<Reading>())
            .Select(reading => reading.Sentence);
        try
        {
            foreach (ImmutableArray<Symbol> sentence in examples.Concat(ShortSentences()).TakeWhile(_ => _steps > 0))
            {
                if (
                    model is LrModel bottomUp
                        ? Rejects(bottomUp.Table, sentence)
                        : Rejects(((LlModel)model).Table, sentence)
                )
                {
                    return sentence;
                }
            }
        }
        catch (LimitReachedException)
        {
            // The grammar has too many short sentences to try them all.
        }

        return null;
    }

    private IEnumerable<ImmutableArray<Symbol>> ShortSentences()
    {
        const int Share = 40;
        Limits small = limits with
        {
            MaxSteps = limits.MaxSteps / Share,
            MaxRules = Math.Min(limits.MaxRules, limits.MaxSteps / Share),
        };
        ILookup<string, Symbol> terminals = model.Grammar.Terminals.ToLookup(terminal => model.Grammar[terminal].Text);
        var words = new GrammarWords(PhraseGrammar.Of(model.Definition), small);
        IEnumerable<ImmutableArray<string>> shortest = Enumerable
            .Range(0, LongestSentence + 1)
            .SelectMany(words.OfLength);
        foreach (ImmutableArray<string> word in shortest.Take(MostSentences))
        {
            yield return [.. word.Select(letter => terminals[letter].First())];
        }
    }

    // What the author's own precedence rejects is not held against the defaults.
    private bool Rejects(ActionTable table, ImmutableArray<Symbol> sentence)
    {
        List<int> stack = [0];
        int position = 0;
        bool tookDefault = false;
        for (int idle = 0; idle < MostIdleSteps; idle++)
        {
            _steps--;
            LrAction[] cell = [.. table.Rows[stack[^1]].Cell(sentence.ElementAtOrDefault(position))];
            LrAction action = cell.FirstOrDefault();
            tookDefault |= cell.Length > 1;
            if (action.Kind == LrActionKind.Shift)
            {
                stack.Add(action.Target);
                position++;
                idle = 0;
            }
            else if (action.Kind == LrActionKind.Reduce)
            {
                Production production = table.Grammar.AllProductions[action.Target];
                stack.RemoveRange(stack.Count - production.Body.Length, production.Body.Length);
                stack.Add(table.Rows[stack[^1]].State.Goto(production.Head));
            }
            else
            {
                return action.Kind == LrActionKind.None && tookDefault;
            }
        }

        return tookDefault;
    }

    private bool Rejects(PredictionTable table, ImmutableArray<Symbol> sentence)
    {
        var stack = new Stack<Symbol>([Symbol.End, table.Grammar.Start]);
        int position = 0;
        bool tookDefault = false;
        for (int idle = 0; idle < MostIdleSteps; idle++)
        {
            _steps--;
            Symbol top = stack.Pop();
            Symbol next = sentence.ElementAtOrDefault(position);
            if (top == next)
            {
                if (next == Symbol.End)
                {
                    return false;
                }

                position++;
                idle = 0;
                continue;
            }

            Production[] cell = [.. table.Cell(top, next)];
            if (cell is [])
            {
                break;
            }

            tookDefault |= cell.Length > 1;
            foreach (Symbol symbol in cell[0].Body.Reverse())
            {
                stack.Push(symbol);
            }
        }

        return tookDefault;
    }
}
