using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>
/// A shortest word that has several trees, and two of them; or the statement that there is none up to a length.
/// </summary>
public sealed class AmbiguityReport(
    (ImmutableArray<string> Word, ForestRun Forest, Grammar Grammar)? ambiguity,
    int maxLength
) : Report
{
    private IEnumerable<ParseTree> Trees => ambiguity?.Forest.Trees.Take(2) ?? [];

    internal override IEnumerable<Block> Blocks()
    {
        if (ambiguity is not { } found)
        {
            return [new Block.Paragraph($"No word up to length {maxLength} has two trees.")];
        }

        return
        [
            new Block.Paragraph($"A shortest ambiguous word is {StepText.FormatWord(found.Word)}"),
            .. Trees.Select(tree => TreeForms.Drawn(tree, found.Grammar)),
        ];
    }

    internal override Figure? Picture() => ambiguity is { } found ? TreeForms.FigureOf(Trees, found.Grammar) : null;

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Word("word", ambiguity?.Word);
        json.Array("trees", Trees, tree => TreeForms.WriteJson(json, tree, ambiguity!.Value.Grammar));
        json.WriteEndObject();
    }
}
