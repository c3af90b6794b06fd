using System.Text.Json;
using System.Text.Json.Nodes;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>A property of a language: a row of a table for people, and a JSON key for programs.</summary>
/// <param name="Key">The name in JSON.</param>
/// <param name="Title">The name in the table.</param>
/// <param name="Value">A truth value, a number or a text; null if it is not known.</param>
/// <param name="Witness">The evidence for the value.</param>
internal sealed record Fact(string Key, string Title, JsonValue? Value, string? Witness = null)
{
    /// <summary>A property that holds unless there is a counterexample.</summary>
    public static Fact Unless(string key, string title, string? counterexample) =>
        new(key, title, JsonValue.Create(counterexample is null), counterexample);

    /// <summary>A property that holds if there is an example.</summary>
    public static Fact If(string key, string title, string? example) =>
        new(key, title, JsonValue.Create(example is not null), example);

    public static Block.Table Table(IEnumerable<Fact> facts) =>
        new(
            ["Property", "Answer", "Because"],
            [.. facts.Select(fact => Cell.Row([fact.Title, fact.Answer(), fact.Witness ?? ""]))]
        );

    /// <summary>Writes the facts into an open JSON object.</summary>
    public static void WriteJson(Utf8JsonWriter json, IReadOnlyList<Fact> facts)
    {
        foreach (Fact fact in facts)
        {
            json.WritePropertyName(fact.Key);
            json.WriteRawValue(fact.Value?.ToJsonString() ?? "null");
        }

        json.Map("witnesses", facts.Where(fact => fact.Witness is not null), fact =>
            json.WriteString(fact.Key, fact.Witness)
        );
    }

    private string Answer()
    {
        if (Value is null)
        {
            return "unknown";
        }

        if (Value.TryGetValue(out bool holds))
        {
            return holds ? "yes" : "no";
        }

        return Value.ToString();
    }
}
