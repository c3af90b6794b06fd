namespace Parsergen.Generators.Reports;

/// <summary>The kinds of block that the Markdown, LaTeX and HTML templates switch on. Only HTML has them all.</summary>
internal enum BlockKind
{
    Heading,
    Paragraph,
    Listing,
    Picture,
    Table,
    Beside,
    Folded,
    Anchored,
    Problem,
    Stepper,
    Explorer,
}
