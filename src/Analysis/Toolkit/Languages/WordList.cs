using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>The words of any language up to a length, shortest first and then in ordinal order.</summary>
public sealed class WordList
{
    private readonly Func<int, IEnumerable<ImmutableArray<string>>> _ofLength;

    public WordList(Language language, int maxLength, Limits limits)
    {
        var working = new StepLog(limits);
        int? longest = null;
        if (language is Language.OfGrammar { IsContextFree: false, Grammar: var grammar })
        {
            (List<ImmutableArray<Symbol>> found, IsSure) = new RewriteSearch(grammar, limits).Words(maxLength);
            ILookup<int, ImmutableArray<string>> words = found
                .Select(word => word.Select(terminal => grammar[terminal].Text).ToImmutableArray())
                .OrderBy(word => string.Join('\0', word), StringComparer.Ordinal)
                .ToLookup(word => word.Length);
            _ofLength = length => words[length];
        }
        else if (language is Language.OfAutomaton or Language.OfExpression)
        {
            var words = new AutomatonWords(language.ToAutomaton(working), limits);
            (_ofLength, longest) = (words.OfLength, words.Longest);
        }
        else
        {
            var words = new GrammarWords(language.ToGrammar(working), limits);
            (_ofLength, longest) = (words.OfLength, words.Longest);
        }

        (Reach, IsWhole) = (Math.Min(maxLength, longest ?? maxLength), longest <= maxLength);
    }

    /// <summary>No word in the list is longer than this.</summary>
    public int Reach { get; }

    /// <summary>Whether the language has no other word, of any length.</summary>
    public bool IsWhole { get; }

    /// <summary>False if a bounded search may have missed some.</summary>
    public bool IsSure { get; } = true;

    public IEnumerable<ImmutableArray<string>> All =>
        Enumerable.Range(0, Math.Min(Reach, int.MaxValue - 1) + 1).SelectMany(_ofLength);

    public IEnumerable<ImmutableArray<string>> OfLength(int length) => length > Reach ? [] : _ofLength(length);

    /// <summary>
    /// A shortest word that has several trees, with its trees; null if there is none up to the length.
    /// </summary>
    public static (ImmutableArray<string> Word, ForestRun Forest, Grammar Grammar)? FindAmbiguous(
        Language language,
        int maxLength,
        Limits limits
    )
    {
        Grammar grammar = BnfLowering.For(language.ToDefinition(new StepLog(limits)), ParsingMethod.Lalr1);
        var parser = new ChartParser(grammar, grammar.Start, limits);
        var terminals = grammar
            .Terminals.SkipLast(1)
            .DistinctBy(terminal => grammar[terminal].Text)
            .ToDictionary(terminal => grammar[terminal].Text);
        long steps = 0;
        foreach (ImmutableArray<string> word in new WordList(language, maxLength, limits).All)
        {
            limits.CheckSteps(
                $"the search for an ambiguous word, which found none shorter than {word.Length},",
                steps += 1 + word.Length
            );
            if (parser.Earley([.. word.Select(letter => terminals[letter])]) is var forest && forest.TreeCount != 1)
            {
                return (word, forest, grammar);
            }
        }

        return null;
    }
}
