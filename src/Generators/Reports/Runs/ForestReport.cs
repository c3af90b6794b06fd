using System.Globalization;
using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The trees that Earley's parser finds. A trace adds its item sets.</summary>
public sealed class ForestReport(
    Location input,
    Grammar grammar,
    ForestRun run,
    TreeOptions options,
    IReadOnlyList<(int Set, string Item, int Origin)>? items = null
) : RunReport(input, run.Errors)
{
    private IEnumerable<ParseTree> Listed => run.Trees.Take(options.MaxTrees ?? 1);

    internal override Figure? Picture() => TreeForms.FigureOf(Listed, grammar);

    private protected override IEnumerable<Block> Details()
    {
        if (items is not null)
        {
            yield return ItemTable(items);
        }

        bool isAmbiguous = run.Errors.IsEmpty && run.TreeCount != 1;
        if (isAmbiguous)
        {
            yield return new Block.Paragraph($"{CountOfTrees()}.{WhichAreShown()}");
        }

        foreach ((int index, ParseTree tree) in Listed.Index())
        {
            if (isAmbiguous && options.MaxTrees is not null)
            {
                yield return new Block.Heading($"Tree {index + 1}");
            }

            foreach (Block block in options.Show(tree, grammar))
            {
                yield return block;
            }
        }
    }

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        TreeForms.WriteProperty(json, run.Trees.FirstOrDefault(), grammar);
        json.WriteString("treeCount", run.TreeCount?.ToString(CultureInfo.InvariantCulture) ?? "infinite");
        if (options.MaxTrees is not null)
        {
            json.Array("trees", Listed, tree => TreeForms.WriteJson(json, tree, grammar));
        }
    }

    private protected override void WriteSteps(Utf8JsonWriter json)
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

    /// <summary>Only the first row of each set has the set's number.</summary>
    private static Block.Table ItemTable(IReadOnlyList<(int Set, string Item, int Origin)> items)
    {
        List<Cell[]> rows = [];
        int? previousSet = null;
        foreach ((int set, string item, int origin) in items)
        {
            rows.Add([set == previousSet ? "" : $"{set}", item, $"{origin}"]);
            previousSet = set;
        }

        return new Block.Table(["Set", "Item", "From"], rows) { RightAligned = [0, 2] };
    }

    private string CountOfTrees() =>
        run.TreeCount is { } count
            ? string.Create(CultureInfo.InvariantCulture, $"{count:N0} trees")
            : "Infinitely many trees, since a symbol derives itself";

    private string WhichAreShown()
    {
        if (options.MaxTrees is not { } maxTrees)
        {
            return " Here is one; --all lists them.";
        }

        return run.TreeCount <= maxTrees ? "" : $" Here are {maxTrees}; --max-trees sets how many.";
    }
}
