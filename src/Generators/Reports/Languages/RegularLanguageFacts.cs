using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>The facts of a regular language, which are the same for its automata and its expressions.</summary>
internal static class RegularLanguageFacts
{
    public static List<Fact> Of(RegularFacts language)
    {
        string? shortestWord = language.Shortest is { } word ? $"it has {StepText.FormatWord(word)}" : null;
        string? infiniteFamily = language.Loop is { } loop ? $"it has u v* w, with {Describe(loop)}" : null;
        string? wordCount = language.Loop is null
            ? language.WordCount?.ToString(CultureInfo.InvariantCulture)
            : "infinite";
        string pumpingReason = language.PumpingLength is null
            ? "the minimal DFA passes --max-states"
            : "the states of the minimal DFA, its sink apart";
        List<Fact> facts =
        [
            Fact.Unless("empty", "Empty language", shortestWord),
            Fact.Unless("finite", "Finite language", infiniteFamily),
            new Fact("wordCount", "Words", JsonValue.Create(wordCount)),
            new Fact("pumpingLength", "Pumping length", JsonValue.Create(language.PumpingLength), pumpingReason),
        ];
        if (language.Pumped is { } pumped)
        {
            string reason = language.Split is { } split ? Describe(split) : "its run passes no state twice";
            facts.Add(
                new Fact(
                    "pumps",
                    $"{StepText.FormatWord(pumped)} pumps",
                    JsonValue.Create(language.Split is not null),
                    reason
                )
            );
        }

        return facts;
    }

    /// <summary>Writes the three parts of the word of <c>--pump</c>, if it can be pumped.</summary>
    public static void WriteSplit(Utf8JsonWriter json, RegularFacts language)
    {
        if (language.Split is not { } split)
        {
            return;
        }

        json.WriteStartObject("split");
        json.Strings("u", split.Before);
        json.Strings("v", split.Loop);
        json.Strings("w", split.After);
        json.WriteEndObject();
    }

    private static string Describe(Pump pump) =>
        $"u = {StepText.FormatWord(pump.Before)}, v = {StepText.FormatWord(pump.Loop)}, w = {StepText.FormatWord(pump.After)}";
}
