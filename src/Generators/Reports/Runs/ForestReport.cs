using System.Globalization;
using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The trees that Earley's parser finds, and if they are given its item sets.</summary>
public sealed class ForestReport(
    Location input,
    Grammar grammar,
    ForestRun run,
    TreeOptions options,
    IReadOnlyList<(int Set, string Item, int Origin)>? items = null
) : RunReport(input, run.Errors)
{
    private IEnumerable<ParseTree> Listed => run.Trees.Take(options.Most ?? 1);

    internal override Figure? Picture() => TreeForms.FigureOf(Listed, grammar);

    private protected override IEnumerable<Block> Details()
    {
        IEnumerable<Block> sets = items is null
            ? []
            :
            [
                new Block.Table(
                    ["Set", "Item", "From"],
                    [
                        .. items.Select(
                            (item, at) =>
                                new Cell[]
                                {
                                    at > 0 && items[at - 1].Set == item.Set ? "" : $"{item.Set}",
                                    item.Item,
                                    $"{item.Origin}",
                                }
                        ),
                    ]
                )
                {
                    RightAligned = [0, 2],
                },
            ];
        string count = run.TreeCount is { } number
            ? string.Create(CultureInfo.InvariantCulture, $"{number:N0} trees")
            : "Infinitely many trees, since a symbol derives itself";
        string shown =
            options.Most is not { } most ? " Here is one; --all lists them."
            : run.TreeCount <= most ? ""
            : $" Here are {most}; --max-trees sets how many.";
        bool several = run.Errors.IsEmpty && run.TreeCount != 1;
        return sets.Concat(several ? [new Block.Paragraph($"{count}.{shown}")] : [])
            .Concat(
                Listed.SelectMany(
                    (tree, at) =>
                        options.Show(tree, grammar) is var blocks && several && options.Most is not null
                            ? blocks.Prepend(new Block.Heading($"Tree {at + 1}"))
                            : blocks
                )
            );
    }

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        TreeForms.WriteProperty(json, run.Trees.FirstOrDefault(), grammar);
        json.WriteString("treeCount", run.TreeCount?.ToString(CultureInfo.InvariantCulture) ?? "infinite");
        if (options.Most is not null)
        {
            json.Array("trees", Listed, tree => TreeForms.WriteJson(json, tree, grammar));
        }
    }

    private protected override void WriteWorking(Utf8JsonWriter json)
    {
        if (items is not null)
        {
            json.Objects("items", items, item =>
            {
                json.WriteNumber("set", item.Set);
                json.WriteString("item", item.Item);
                json.WriteNumber("origin", item.Origin);
            });
        }
    }
}
