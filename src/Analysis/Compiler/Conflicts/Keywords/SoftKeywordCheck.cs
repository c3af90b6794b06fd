using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>
/// Warns where a soft keyword cannot be used as a name. A parser that cannot tell the two apart with its lookahead
/// takes the keyword. That is harmless if the input fits either way, so there is a warning only when the search finds
/// a sentence that the parser rejects.
/// </summary>
internal static class SoftKeywordCheck
{
    private const int MaxKeywordsListed = 6;

    /// <summary>
    /// Every build that has the warning tries a stronger method, so that method's tables must stay small.
    /// </summary>
    private const int MaxStatesTried = 5_000;

    public static void Run(ParserModel model, Limits limits, DiagnosticBag diagnostics)
    {
        if (model.Grammar.SoftKeywords.IsEmpty || !model.ConflictsAreExpected)
        {
            return;
        }

        HiddenName[] hiddenNames = [.. Find(model, limits)];
        ParsingMethod? betterMethod = hiddenNames is [] ? null : MethodThatLosesNothing(model, limits);
        foreach (IGrouping<int, HiddenName> inOneAlternative in hiddenNames.GroupBy(hidden => hidden.Alternative))
        {
            ReportHiddenNames(model, [.. inOneAlternative], betterMethod, diagnostics);
        }

        foreach (Conflict conflict in HiddenConflicts.Of(model, limits))
        {
            ReportHiddenConflict(model, conflict, diagnostics);
        }
    }

    /// <summary>
    /// For each item that treats a keyword specially, searches on from a shortest input that leads there.
    /// </summary>
    internal static IEnumerable<HiddenName> Find(ParserModel model, Limits limits)
    {
        ILookup<KeywordChoice, Symbol> choices = model
            .KeywordChoices()
            .ToLookup(pair => pair.Choice, pair => pair.Keyword);
        if (choices.Count == 0)
        {
            yield break;
        }

        var examples = new ExampleFinder(model, limits);
        var search = new HiddenNameSearch(model.Pack(), model.Grammar, limits);
        HashSet<(int Entry, string Prefix, Symbol Keyword)> tried = [];
        foreach (IGrouping<KeywordChoice, Symbol> keywords in choices.TakeWhile(_ => !search.IsSpent))
        {
            KeywordChoice choice = keywords.Key;
            if (examples.ShortestReading(choice.State, choice.Production, choice.Dot, choice.Next) is not { } reading)
            {
                continue;
            }

            int entry = model.Grammar.Entries.IndexOf(reading.Tree.Nodes[0].Symbol);
            int keywordPosition = choice.HasReadKeyword ? reading.Dot - 1 : reading.Dot;
            ImmutableArray<Symbol> prefix = reading.Sentence[..keywordPosition];
            foreach (Symbol keyword in keywords)
            {
                bool isNew = tried.Add((entry, model.Grammar.Spell(prefix), keyword));
                if (isNew && search.Find(entry, prefix, keyword) is { } hidden)
                {
                    yield return hidden;
                }
            }
        }
    }

    /// <summary>
    /// A stronger method under which the grammar has no conflict and the search finds no hidden name; null if none
    /// does.
    /// </summary>
    internal static ParsingMethod? MethodThatLosesNothing(ParserModel model, Limits limits)
    {
        ParsingMethod[] strongerMethods = model.Method switch
        {
            ParsingMethod.Lr1 => [],
            ParsingMethod.Lalr1 => [ParsingMethod.Lr1],
            ParsingMethod.Ll1 or ParsingMethod.Lr0 or ParsingMethod.Slr1 => [ParsingMethod.Lalr1, ParsingMethod.Lr1],
            _ => throw new ArgumentOutOfRangeException(nameof(model)),
        };
        Limits trialLimits = limits with { MaxStates = Math.Min(limits.MaxStates, MaxStatesTried) };
        try
        {
            foreach (ParsingMethod method in strongerMethods)
            {
                ParserModel? stronger = ParserModel.Build(model.Definition, method, trialLimits, new DiagnosticBag());
                if (stronger is { Conflicts.Count: 0 } && !Find(stronger, trialLimits).Any())
                {
                    return method;
                }
            }
        }
        catch (LimitReachedException)
        {
            // A method whose tables are too large is not worth advising.
        }

        return null;
    }

    private static void ReportHiddenNames(
        ParserModel model,
        List<HiddenName> hiddenNames,
        ParsingMethod? betterMethod,
        DiagnosticBag diagnostics
    )
    {
        Grammar grammar = model.Grammar;
        HiddenName shortest = hiddenNames.MinBy(hidden => hidden.Sentence.Length)!;
        SymbolInfo keyword = grammar[shortest.Keyword];
        Symbol name = keyword.SoftFor!.Value;
        string[] otherKeywords =
        [
            .. hiddenNames.Select(hidden => grammar[hidden.Keyword].Spelling).Except([keyword.Spelling]),
        ];
        string lookahead = model.IsTopDown ? "the word alone" : "the word and at most one token after it";
        string advice = betterMethod is { } method
            ? $"{method.Title} tells the two apart. If the loss is not meant, use: %parser {method.Keyword}"
            : "If that is not meant, change the rules so that the keyword cannot come where this name can.";
        diagnostics.Warning(
            DiagnosticCode.KeywordHidesName,
            model.Definition.Alternatives[shortest.Alternative].Location,
            $"{keyword.Spelling} is soft, but here it cannot always stand for {grammar[name].Spelling}",
            $"This input is accepted:  {grammar.Spell(shortest.Sentence.SetItem(shortest.Position, name))}",
            $"but this is rejected:    {grammar.Spell(shortest.Sentence)}",
            $"The parser must choose from {lookahead}, and in doubt it takes the keyword.",
            otherKeywords is [] ? null : $"The same goes for {ListKeywords(otherKeywords)}.",
            advice
        );
    }

    private static void ReportHiddenConflict(ParserModel model, Conflict conflict, DiagnosticBag diagnostics)
    {
        string keyword = model.Grammar[conflict.Terminal].Spelling;
        diagnostics.Warning(
            DiagnosticCode.KeywordHidesName,
            conflict.Productions[0].Location,
            $"even as a keyword, {keyword} leaves the parser two ways to go on here, and it always takes the same one",
            $"That is a conflict, which %soft hides. To have it explained, take {keyword} out of %soft for a moment."
        );
    }

    private static string ListKeywords(string[] keywords)
    {
        if (keywords.Length <= MaxKeywordsListed)
        {
            return Wording.List(keywords, "and");
        }

        string[] listed = keywords[..(MaxKeywordsListed - 1)];
        return Wording.List([.. listed, $"{keywords.Length - listed.Length} more"], "and");
    }
}
