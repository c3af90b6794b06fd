using System.Text.Json;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>Whether two languages are the same. They are named as the user named them.</summary>
public sealed class ComparisonReport(Comparison comparison, string firstName, string secondName) : Report
{
    internal override IEnumerable<Block> Blocks()
    {
        string?[] lines =
        [
            Verdict(),
            DescribeDifference(comparison.OnlyFirst, firstName, secondName),
            DescribeDifference(comparison.OnlySecond, secondName, firstName),
            comparison.Equal == false ? null : DescribeTreeShapes(),
        ];
        return [new Block.Listing(lines.OfType<string>())];
    }

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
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

        json.WriteEndObject();
    }

    private string Verdict() =>
        comparison.Equal switch
        {
            true => "The languages are the same.",
            false => "The languages differ.",
            null => $"The languages have the same words up to length {comparison.Searched}. Longer ones were "
                + "not tried (--max-length).",
        };

    /// <summary>
    /// A word that only one language has. If there is none, and the comparison is exact, the inclusion is stated.
    /// </summary>
    private string? DescribeDifference(ImmutableArray<string>? word, string name, string otherName)
    {
        if (word is { } letters)
        {
            return $"Only in {name}: {StepText.FormatWord(letters)}";
        }

        return comparison is { Equal: false, Searched: null } ? $"Every word of {name} is in {otherName}." : null;
    }

    private string? DescribeTreeShapes() =>
        comparison.Shapes switch
        {
            null => null,
            { AreSame: true } => "Their trees have the same shapes, so the grammars are strongly equivalent.",
            { Witness: { } shape } shapes => "Their trees differ, so the grammars are at most weakly equivalent. Only "
                + $"{(shapes.IsInFirst ? firstName : secondName)} has the shape {shape}",
            _ => "Whether their trees have the same shapes was not settled (--max-steps).",
        };
}
