using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>The XML of a JFLAP file, and the locations of its elements in that file.</summary>
internal sealed class JflapDocument
{
    private readonly Location[] _lines;

    /// <exception cref="SyntaxException">The XML is not well formed.</exception>
    public JflapDocument(SourceFile file)
    {
        File = file;
        _lines = [.. file.Lines()];
        Root = Load();
    }

    public SourceFile File { get; }

    public XElement Root { get; }

    /// <summary>
    /// Whether the comment at the top of the file names a version before 7.1, the version that added ranges to labels.
    /// JFLAP 7.0 calls itself 6.4 there.
    /// </summary>
    public bool PredatesRanges =>
        Root.NodesBeforeSelf()
            .OfType<XComment>()
            .Any(comment => Regex.IsMatch(comment.Value, @"Created with JFLAP ([4-6]\.|7\.0)"));

    /// <summary>Returns the location of the name in an element's start tag.</summary>
    public Location Locate(XElement element)
    {
        IXmlLineInfo lineInfo = element;
        return Locate(lineInfo.LineNumber, lineInfo.LinePosition, element.Name.LocalName.Length);
    }

    /// <summary>Returns the error for a file that holds something that is not supported.</summary>
    public SyntaxException UnknownKind(XElement element, string kind) =>
        new(
            Locate(element),
            $"JFLAP's kind {Wording.Excerpt(kind)} is not read",
            "Finite automata, pushdown automata, grammars and expressions are."
        );

    private XElement Load()
    {
        try
        {
            CheckNesting();
            using XmlReader reader = CreateReader();
            return XDocument.Load(reader, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace).Root!;
        }
        catch (XmlException error)
        {
            // The diagnostic shows the position itself, so it is removed from the message.
            string reason = Regex.Replace(error.Message, @"\.? Line \d+, position \d+\.$", "");
            Location location = Locate(error.LineNumber, error.LinePosition, length: 1);
            throw new SyntaxException(location, $"the XML is not well formed: {reason}");
        }
    }

    // With no DTD and no resolver, the file cannot declare an entity or make the reader fetch anything.
    private XmlReader CreateReader()
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        return XmlReader.Create(new StringReader(File.Text), settings);
    }

    /// <summary>Applies the limit on nesting in a pass of its own, before any tree is built.</summary>
    private void CheckNesting()
    {
        using XmlReader reader = CreateReader();
        while (reader.Read())
        {
            NestingLimit.EnterGroup(reader.Depth, File.At(0, 0));
        }
    }

    private Location Locate(int line, int column, int length)
    {
        int start = OffsetOf(line, column);
        return File.At(start, Math.Min(start + length, File.Text.Length));
    }

    // The XML reader counts lines and columns from 1, and gives 0 if it knows no position.
    private int OffsetOf(int line, int column)
    {
        if (line < 1)
        {
            return 0;
        }

        if (line > _lines.Length)
        {
            return File.Text.Length;
        }

        int lineStart = _lines[line - 1].Span.Start;
        return Math.Min(lineStart + Math.Max(column - 1, 0), File.Text.Length);
    }
}
