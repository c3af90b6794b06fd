using System.Text.Json;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>Whether two languages, named as the user knows them, are the same.</summary>
public sealed class ComparisonReport(Comparison comparison, string first, string second) : Report
{
    internal override IEnumerable<Block> Blocks()
    {
        string? Only(ImmutableArray<string>? word, string name, string other) =>
            word is { } letters ? $"Only in {name}: {StepLog.WordOf(letters)}"
            : comparison is { Equal: false, Searched: null } ? $"Every word of {name} is in {other}."
            : null;
        string?[] lines =
        [
            comparison.Equal switch
            {
                true => "The languages are the same.",
                false => "The languages differ.",
                _ => $"The languages have the same words up to length {comparison.Searched}. Longer ones were "
                    + "not tried (--max-length).",
            },
            Only(comparison.OnlyFirst, first, second),
            Only(comparison.OnlySecond, second, first),
            comparison.Equal == false
                ? null
                : comparison.Shapes switch
                {
                    { AreSame: true } => "Their trees have the same shapes, so the grammars are strongly equivalent.",
                    { Witness: { } shape } shapes =>
                        "Their trees differ, so the grammars are at most weakly equivalent. Only "
                            + $"{(shapes.IsInFirst ? first : second)} has the shape {shape}",
                    { } => "Whether their trees have the same shapes was not settled (--max-steps).",
                    _ => null,
                },
        ];
        return [new Block.Listing(lines.OfType<string>())];
    }

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            json.Boolean("equal", comparison.Equal);
            json.Word("witness", comparison.Witness);
            json.Word("onlyInFirst", comparison.OnlyFirst);
            json.Word("onlyInSecond", comparison.OnlySecond);
            json.Number("searchedLength", comparison.Searched);
            if (comparison.Shapes is { } shapes)
            {
                json.Boolean("sameTrees", shapes.AreSame);
                json.WriteString("shape", shapes.Witness);
            }
        });
}
