using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>
/// Warns where a soft keyword cannot be a name after all. Where a parser cannot tell the two apart in time, it takes
/// the keyword. That is harmless if the input fits either way, so a warning needs a sentence that is lost.
/// </summary>
public static class SoftKeywordCheck
{
    private const int MostKeywordsNamed = 6;

    /// <summary>Another method is tried at every build that has the warning, so its tables must stay small.</summary>
    private const int MostStatesTried = 5_000;

    public static void Run(ParserModel model, Limits limits, DiagnosticBag diagnostics)
    {
        if (model.Grammar.SoftKeywords.IsEmpty || !model.ConflictsAreExpected)
        {
            return;
        }

        HiddenName[] hidden = [.. Find(model, limits)];
        ParsingMethod? cure = hidden is [] ? null : MethodThatLosesNothing(model, limits);
        foreach (IGrouping<int, HiddenName> atOnePlace in hidden.GroupBy(found => found.Alternative))
        {
            Report(model, [.. atOnePlace], cure, diagnostics);
        }

        foreach ((Symbol keyword, Production production) in HiddenConflicts.Of(model, limits))
        {
            string spelling = model.Grammar[keyword].Spelling;
            diagnostics.Warning(
                DiagnosticCode.KeywordHidesName,
                production.Location,
                $"even as a keyword, {spelling} leaves the parser two ways to go on here, and it always takes the same one",
                $"That is a conflict, which %soft hides. To have it explained, take {spelling} out of %soft for a moment."
            );
        }
    }

    internal static IEnumerable<HiddenName> Find(ParserModel model, Limits limits)
    {
        ILookup<KeywordChoice, Symbol> choices = KeywordChoice.AllOf(model);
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
            ImmutableArray<Symbol> prefix = reading.Sentence[..(reading.Dot - (choice.HasReadKeyword ? 1 : 0))];
            foreach (Symbol keyword in keywords)
            {
                bool isNew = tried.Add((entry, model.Grammar.Spell(prefix), keyword));
                if (isNew && search.Find(entry, prefix, keyword) is { } found)
                {
                    yield return found;
                }
            }
        }
    }

    /// <summary>A stronger method under which the grammar has no conflict, and the search finds no lost sentence.</summary>
    internal static ParsingMethod? MethodThatLosesNothing(ParserModel model, Limits limits)
    {
        ParsingMethod[] stronger = model.Method switch
        {
            ParsingMethod.Lr1 => [],
            ParsingMethod.Lalr1 => [ParsingMethod.Lr1],
            _ => [ParsingMethod.Lalr1, ParsingMethod.Lr1],
        };
        Limits small = limits with { MaxStates = Math.Min(limits.MaxStates, MostStatesTried) };
        try
        {
            foreach (ParsingMethod method in stronger)
            {
                ParserModel? other = ParserModel.Build(model.Definition, method, small, new DiagnosticBag());
                if (other is { Conflicts.Count: 0 } && !Find(other, small).Any())
                {
                    return method;
                }
            }
        }
        catch (LimitReachedException)
        {
            // Tables that are too large are no advice to give.
        }

        return null;
    }

    private static void Report(
        ParserModel model,
        List<HiddenName> found,
        ParsingMethod? cure,
        DiagnosticBag diagnostics
    )
    {
        Grammar grammar = model.Grammar;
        HiddenName shortest = found.MinBy(hidden => hidden.Sentence.Length)!;
        SymbolInfo keyword = grammar[shortest.Keyword];
        Symbol name = keyword.SoftFor!.Value;
        Alternative alternative = model.Definition.Alternatives[shortest.Alternative];
        string[] others =
        [
            .. found.Select(hidden => grammar[hidden.Keyword].Spelling).Distinct().Except([keyword.Spelling]),
        ];
        string evidence = model is LlModel ? "the word alone" : "the word and at most one token after it";
        diagnostics.Warning(
            DiagnosticCode.KeywordHidesName,
            alternative.Location,
            $"{keyword.Spelling} is soft, but here it cannot always stand for {grammar[name].Spelling}",
            $"This input is accepted:  {grammar.Spell(shortest.Sentence.SetItem(shortest.Position, name))}",
            $"but this is rejected:    {grammar.Spell(shortest.Sentence)}",
            $"The parser must choose from {evidence}, and in doubt it takes the keyword.",
            others is [] ? null : $"The same goes for {List(others)}.",
            cure is { } method
                ? $"{method.Title} tells the two apart. If the loss is not meant, use: %parser {method.Keyword}"
                : "If that is not meant, change the rules so that the keyword cannot come where this name can."
        );
    }

    private static string List(string[] keywords) =>
        keywords.Length <= MostKeywordsNamed
            ? Wording.List(keywords, "and")
            : Wording.List(
                [.. keywords[..(MostKeywordsNamed - 1)], $"{keywords.Length - MostKeywordsNamed + 1} more"],
                "and"
            );
}
