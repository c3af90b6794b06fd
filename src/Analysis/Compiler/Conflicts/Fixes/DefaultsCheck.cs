using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Looks for a sentence that a parser rejects because it takes the default in each conflict. It is undecidable whether
/// there is one, so this tries the examples of the conflicts, and then the shortest sentences of the grammar.
/// </summary>
internal sealed class DefaultsCheck(ParserModel model, Limits limits, WordLister listWords)
{
    private const int MaxConflicts = 50;
    private const int MaxSentences = 3_000;
    private const int MaxSentenceLength = 24;

    /// <summary>Listing the sentences may take one in this many of the steps.</summary>
    private const int ListingDivisor = 40;

    /// <summary>Returns null if the parser accepts every sentence that was tried.</summary>
    public ImmutableArray<Symbol>? FindRejected(ExampleFinder finder, IEnumerable<ConflictCause> causes)
    {
        long stepsLeft = limits.MaxSteps;
        try
        {
            foreach (ImmutableArray<Symbol> sentence in ExampleSentences(finder, causes).Concat(ShortSentences()))
            {
                if (stepsLeft <= 0)
                {
                    break;
                }

                DefaultRun run = model.RunWithDefaults(sentence);
                if (run.IsRejectedByDefault)
                {
                    return sentence;
                }

                stepsLeft -= run.Steps;
            }
        }
        catch (LimitReachedException)
        {
            // The grammar has too many short sentences to try them all.
        }

        return null;
    }

    private IEnumerable<ImmutableArray<Symbol>> ExampleSentences(
        ExampleFinder finder,
        IEnumerable<ConflictCause> causes
    ) =>
        causes
            .Select(cause => cause.Conflicts[0])
            .Concat(model.Conflicts.Take(MaxConflicts))
            .Select(finder.For)
            .SelectMany(example => new[] { example.First, example.Second }.OfType<Reading>())
            .Select(reading => reading.Sentence);

    private IEnumerable<ImmutableArray<Symbol>> ShortSentences()
    {
        int listingSteps = limits.MaxSteps / ListingDivisor;
        Limits listingLimits = limits with
        {
            MaxSteps = listingSteps,
            MaxRules = Math.Min(limits.MaxRules, listingSteps),
        };
        ILookup<string, Symbol> terminals = model.Grammar.Terminals.ToLookup(terminal => model.Grammar[terminal].Text);
        foreach (
            ImmutableArray<string> word in listWords(model.Definition, MaxSentenceLength, listingLimits)
                .Take(MaxSentences)
        )
        {
            yield return [.. word.Select(text => terminals[text].First())];
        }
    }
}
