using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>The words of a language in any form, up to a length: shortest first, and then in ordinal order.</summary>
public sealed class WordList
{
    /// <summary>Joins the letters of a word into a key for sorting. It sorts before every other character.</summary>
    private const char KeySeparator = '\0';

    private readonly Func<int, IEnumerable<ImmutableArray<string>>> _wordsOfLength;

    public WordList(Language language, int maxLength, Limits limits)
    {
        // This stays null if the language is infinite, or is not known to be finite.
        int? longestInLanguage = null;
        if (language is Language.OfGrammar { IsContextFree: false } unrestricted)
        {
            RewriteSearch.FoundWords found = new RewriteSearch(unrestricted.Grammar, limits).FindWords(maxLength);
            ILookup<int, ImmutableArray<string>> words = SortByLength(found.Words, unrestricted.Grammar);
            _wordsOfLength = length => words[length];
            IsSure = found.IsComplete;
        }
        else if (language is Language.OfAutomaton or Language.OfExpression)
        {
            var words = new AutomatonWords(language.ToAutomaton(new StepLog(limits)), limits);
            _wordsOfLength = words.OfLength;
            longestInLanguage = words.FindMaxLength();
        }
        else
        {
            var words = new GrammarWords(language.ToPhraseGrammar(new StepLog(limits)), limits);
            _wordsOfLength = words.OfLength;
            longestInLanguage = words.FindMaxLength();
        }

        MaxLength = Math.Min(maxLength, longestInLanguage ?? maxLength);
        IsWhole = longestInLanguage is not null && longestInLanguage <= maxLength;
    }

    /// <summary>Whether the list is the whole language, which then has no longer word.</summary>
    public bool IsWhole { get; }

    /// <summary>False if a search reached its limit, and so may have missed some words.</summary>
    public bool IsSure { get; } = true;

    public IEnumerable<ImmutableArray<string>> All
    {
        get
        {
            int lengthCount = MaxLength == int.MaxValue ? MaxLength : MaxLength + 1;
            return Enumerable.Range(0, lengthCount).SelectMany(_wordsOfLength);
        }
    }

    /// <summary>No word in the list is longer than this.</summary>
    internal int MaxLength { get; }

    /// <summary>
    /// Finds a shortest word that has several parse trees, by parsing each word in turn. Null if there is none up to
    /// the length. Ambiguity is undecidable, so null does not prove that the grammar is unambiguous.
    /// </summary>
    /// <returns>The word, its trees, and the grammar that the trees refer to.</returns>
    public static (ImmutableArray<string> Word, ForestRun Forest, Grammar Grammar)? FindAmbiguous(
        Language language,
        int maxLength,
        Limits limits
    )
    {
        Grammar grammar = BnfLowering.For(language.ToDefinition(new StepLog(limits)), ParsingMethod.Lalr1);
        var parser = new ChartParser(grammar, grammar.Start, limits);
        Dictionary<string, Symbol> terminalOfText = [];
        foreach (Symbol terminal in grammar.InputTerminals)
        {
            terminalOfText.TryAdd(grammar[terminal].Text, terminal);
        }

        long steps = 0;
        foreach (ImmutableArray<string> word in new WordList(language, maxLength, limits).All)
        {
            steps += 1 + word.Length;
            limits.CheckSteps($"the search for an ambiguous word, which found none shorter than {word.Length},", steps);
            ForestRun forest = parser.Earley([.. word.Select(letter => terminalOfText[letter])]);
            if (forest.TreeCount != 1)
            {
                return (word, forest, grammar);
            }
        }

        return null;
    }

    internal IEnumerable<ImmutableArray<string>> OfLength(int length) =>
        length > MaxLength ? [] : _wordsOfLength(length);

    private static ILookup<int, ImmutableArray<string>> SortByLength(
        List<ImmutableArray<Symbol>> words,
        PhraseGrammar grammar
    )
    {
        ImmutableArray<string> LettersOf(ImmutableArray<Symbol> word) =>
            [.. word.Select(terminal => grammar[terminal].Text)];
        return words
            .Select(LettersOf)
            .OrderBy(word => string.Join(KeySeparator, word), StringComparer.Ordinal)
            .ToLookup(word => word.Length);
    }
}
