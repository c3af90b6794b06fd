using System.Text.Json;
using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>The result of <c>check</c>: whether a grammar fits its method, and in JSON each conflict.</summary>
public sealed class CheckReport(Compilation compilation) : Report
{
    private ParserModel Model => compilation.Model;

    internal override IEnumerable<Block> Blocks()
    {
        string states = Model.StateCount is { } count ? $"{Wording.Count(count, "state")}, " : "";
        yield return new Block.Paragraph($"{Model.Method.Title}: {states}{DescribeConflicts()}.");
    }

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("method", Model.Method.Keyword);
        json.WriteNumber("states", Model.StateCount ?? 0);
        foreach (ConflictKind kind in Enum.GetValues<ConflictKind>())
        {
            string key = JsonNamingPolicy.CamelCase.ConvertName($"{kind}");
            json.WriteNumber(key, Model.Conflicts.Count(conflict => conflict.Kind == kind));
        }

        json.Objects("conflicts", Model.Conflicts, conflict => WriteConflict(json, conflict));
        json.WriteEndObject();
    }

    private string DescribeConflicts()
    {
        if (Model.Conflicts.Count == 0)
        {
            return "no conflicts";
        }

        string[] counts =
        [
            .. Model
                .Conflicts.CountBy(conflict => conflict.KindName)
                .Select(kind => Wording.Count(kind.Value, $"{kind.Key} conflict")),
        ];
        string conflicts = Wording.List(counts, "and");
        if (!Model.ConflictsAreExpected)
        {
            return conflicts;
        }

        return Model.Definition.Dialect == Dialect.Gold
            ? $"{conflicts}, on which GOLD shifts"
            : $"{conflicts}, as declared";
    }

    private void WriteConflict(Utf8JsonWriter json, Conflict conflict)
    {
        json.WriteString("kind", conflict.KindName);
        json.WriteString("token", Model.Grammar[conflict.Terminal].Name);
        if (conflict is LrConflict inState)
        {
            json.WriteNumber("state", inState.State.Index);
        }

        json.Numbers("rules", conflict.Productions.Select(production => production.Number));
        WriteExample(json, compilation.ExampleOf(conflict));
    }

    private void WriteExample(Utf8JsonWriter json, Example? example)
    {
        json.WriteBoolean("ambiguous", example?.IsAmbiguous ?? false);
        if (example?.Sentence is not { } sentence)
        {
            json.WriteNull("example");
            return;
        }

        json.Strings("example", sentence.Select(terminal => Model.Grammar[terminal].Name));
        json.WriteString("settledBy", example.SettledBy?.Keyword);
        json.Objects("readings", new[] { example.First, example.Second }.OfType<Reading>(), reading =>
        {
            json.WriteNumber("position", reading.Dot);
            json.WritePropertyName("tree");
            TreeForms.WriteJson(json, reading.Tree, Model.Grammar);
        });
    }
}
