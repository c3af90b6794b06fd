using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Tests.Support;

/// <summary>
/// Finds the cycles between folders, at every depth. The parts of a folder are its subfolders, each with all that is
/// below it, and one more part for the files that are directly in it. These parts must not use each other in a cycle.
/// </summary>
internal static class FolderCycles
{
    /// <summary>Describes each cycle, with one use for each of its edges.</summary>
    public static string[] In(IEnumerable<FileUse> uses)
    {
        Edge[] edges =
        [
            .. uses.Select(EdgeOf).Where(edge => edge.From != edge.To).DistinctBy(edge => (edge.From, edge.To)),
        ];
        List<string> parts = [.. edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct()];
        var graph = new Digraph(parts.Count);
        foreach (Edge edge in edges)
        {
            graph.Add(parts.IndexOf(edge.From), parts.IndexOf(edge.To));
        }

        return [.. graph.CyclicComponents().Select(cycle => Describe([.. cycle.Select(part => parts[part])], edges))];
    }

    /// <summary>The two parts that a use connects, in the deepest folder that holds both of its files.</summary>
    private static Edge EdgeOf(FileUse use)
    {
        string[] from = use.From.Split('/')[..^1];
        string[] to = use.To.Split('/')[..^1];
        int depth = from.AsSpan().CommonPrefixLength(to) + 1;
        return new Edge(PartOf(from, depth), PartOf(to, depth), use);
    }

    private static string PartOf(string[] folders, int depth) =>
        folders.Length < depth ? string.Join('/', [.. folders, "*.cs"]) : string.Join('/', folders[..depth]);

    private static string Describe(HashSet<string> cycle, Edge[] edges) =>
        string.Join(
            '\n',
            edges
                .Where(edge => cycle.Contains(edge.From) && cycle.Contains(edge.To))
                .Select(edge => $"{edge.From} -> {edge.To}, as {edge.Use.From} uses {edge.Use.Name}")
        );

    private sealed record Edge(string From, string To, FileUse Use);
}
