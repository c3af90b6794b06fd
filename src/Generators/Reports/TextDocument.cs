using Parsergen.Runtime;

namespace Parsergen.Generators.Reports;

/// <summary>Writes blocks as plain text.</summary>
internal static class TextDocument
{
    /// <summary>
    /// Deeper lines of a tree give their depth as a number, so that the size of the text stays linear.
    /// </summary>
    private const int MaxIndentedDepth = 60;

    public static void Write(TextWriter output, IEnumerable<Block> blocks)
    {
        Block? previous = null;
        foreach (Block block in blocks)
        {
            if (NeedsBlankLine(previous, block))
            {
                output.Write('\n');
            }

            foreach (string line in Lines(block))
            {
                output.Write(line);
                output.Write('\n');
            }

            previous = block;
        }
    }

    public static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Block.Heading heading => [Wording.Visible(heading.Text)],
            Block.Paragraph paragraph => [Wording.Visible(paragraph.Text)],
            Block.Listing listing => listing.IsVerbatim ? listing.Lines : listing.Lines.Select(Wording.Visible),
            Block.Table table => TableLines(table),
            Block.Tree tree => TreeLines(tree.Nodes),
            _ => throw new ArgumentException($"A {block.GetType().Name} has no plain text.", nameof(block)),
        };

    private static bool NeedsBlankLine(Block? previous, Block block) =>
        previous switch
        {
            null or Block.Heading => false,
            Block.Paragraph { IntroducesListing: true } => block is not Block.Listing,
            _ => true,
        };

    private static IEnumerable<string> TableLines(Block.Table table)
    {
        string[] headers = [.. table.Headers];
        IEnumerable<string[]> rows = table.Rows.Select(row => row.Select(TextOf).ToArray());
        return Columns.Align([headers, .. rows], table.RightAligned, table.Divided);
    }

    private static string TextOf(Cell cell) => cell.IsMarked ? $"[{cell.Text}]" : cell.Text;

    private static IEnumerable<string> TreeLines(IReadOnlyList<(int Depth, string Label)> nodes)
    {
        bool[] hasNextSibling = FindNextSiblings(nodes);

        // The text that comes before the branch of a node, for each depth.
        string[] indents = new string[MaxIndentedDepth + 2];
        foreach ((int index, (int depth, string label)) in nodes.Index())
        {
            string text = Wording.Visible(label);
            if (depth > MaxIndentedDepth)
            {
                yield return $"{indents[^1]}({depth}) {text}";
            }
            else if (depth == 0)
            {
                indents[1] = "";
                yield return text;
            }
            else
            {
                indents[depth + 1] = indents[depth] + (hasNextSibling[index] ? "│  " : "   ");
                yield return indents[depth] + (hasNextSibling[index] ? "├─ " : "└─ ") + text;
            }
        }
    }

    private static bool[] FindNextSiblings(IReadOnlyList<(int Depth, string Label)> nodes)
    {
        bool[] hasNextSibling = new bool[nodes.Count];
        List<int> pathFromRoot = [];
        for (int index = 0; index < nodes.Count; index++)
        {
            int depth = nodes[index].Depth;
            if (depth < pathFromRoot.Count)
            {
                hasNextSibling[pathFromRoot[depth]] = true;
                pathFromRoot.RemoveRange(depth, pathFromRoot.Count - depth);
            }

            pathFromRoot.Add(index);
        }

        return hasNextSibling;
    }
}
