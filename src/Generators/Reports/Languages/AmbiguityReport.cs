using System.Text.Json;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>A shortest word with several trees, and two of them; or that there is none up to a length.</summary>
public sealed class AmbiguityReport(
    (ImmutableArray<string> Word, ForestRun Forest, Grammar Grammar)? found,
    int maxLength
) : Report
{
    internal override IEnumerable<Block> Blocks() =>
        found is not var (word, forest, grammar)
            ? [new Block.Paragraph($"No word up to length {maxLength} has two trees.")]
            :
            [
                new Block.Paragraph($"A shortest ambiguous word is {StepLog.WordOf(word)}"),
                .. forest.Trees.Take(2).Select(tree => TreeForms.Drawn(tree, grammar)),
            ];

    internal override Figure? Picture() =>
        found is var (_, forest, grammar) ? TreeForms.FigureOf(forest.Trees.Take(2), grammar) : null;

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            json.Word("word", found?.Word);
            json.Array("trees", found?.Forest.Trees.Take(2) ?? [], tree =>
                TreeForms.WriteJson(json, tree, found!.Value.Grammar)
            );
        });
}
