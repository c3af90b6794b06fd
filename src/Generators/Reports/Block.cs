using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports;

/// <summary>
/// A piece of a report, before it has a format. Its strings are plain text, which each format escapes.
/// </summary>
internal abstract record Block
{
    /// <summary>Replaces each picture by its alternative, or drops it if it has none.</summary>
    public static IEnumerable<Block> WithoutPictures(IEnumerable<Block> blocks) =>
        blocks.Select(block => block is Picture picture ? picture.Otherwise : block).OfType<Block>();

    public sealed record Heading(string Text) : Block;

    public sealed record Paragraph(string Text) : Block
    {
        /// <summary>Whether a listing after the paragraph follows with no blank line.</summary>
        public bool IntroducesListing { get; init; }
    }

    /// <summary>Lines whose spacing matters.</summary>
    public sealed record Listing(IEnumerable<string> Lines) : Block
    {
        /// <summary>Whether the lines are a file, which must stay exactly as it is.</summary>
        public bool IsVerbatim { get; init; }
    }

    public sealed record Table(IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
    {
        /// <summary>The columns whose cells line up on the right.</summary>
        public ImmutableArray<int> RightAligned { get; init; } = [];

        /// <summary>The columns that start a new part of the table, as GOTO does after ACTION.</summary>
        public ImmutableArray<int> Divided { get; init; } = [];
    }

    /// <summary>One tree or several, in pre-order.</summary>
    public sealed record Tree(IReadOnlyList<(int Depth, string Label)> Nodes) : Block;

    /// <summary>A figure, which LaTeX and pages draw.</summary>
    public sealed record Picture(Figure Figure) : Block
    {
        /// <summary>What is shown in place of the figure in other formats, and if the figure is too large.</summary>
        public Block? Otherwise { get; init; }
    }
}
