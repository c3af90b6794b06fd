using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>The XML of a JFLAP file, and the places of its elements.</summary>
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

    /// <summary>Whether the comment at the top names a version from before 7.1. That of 7.0 says 6.4.</summary>
    public bool PredatesRanges =>
        Root.NodesBeforeSelf()
            .OfType<XComment>()
            .Any(comment => Regex.IsMatch(comment.Value, @"Created with JFLAP ([4-6]\.|7\.0)"));

    public Location Locate(XElement element)
    {
        IXmlLineInfo place = element;
        return Locate(place.LineNumber, place.LinePosition, element.Name.LocalName.Length);
    }

    public SyntaxException UnknownKind(XElement place, string kind) =>
        new(
            Locate(place),
            $"JFLAP's kind {Wording.Excerpt(kind)} is not read",
            "Finite automata, pushdown automata, grammars and expressions are."
        );

    // With no DTD and no resolver, no entity is ever declared or fetched.
    private XElement Load()
    {
        try
        {
            XmlReaderSettings settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
            using (var scout = XmlReader.Create(new StringReader(File.Text), settings))
            {
                while (scout.Read())
                {
                    Limits.Deeper(scout.Depth, File.At(0, 0));
                }
            }

            using var reader = XmlReader.Create(new StringReader(File.Text), settings);
            return XDocument.Load(reader, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace).Root!;
        }
        catch (XmlException invalid)
        {
            throw new SyntaxException(
                Locate(invalid.LineNumber, invalid.LinePosition, 1),
                $"the XML is not well formed: {Regex.Replace(invalid.Message, @"\.? Line \d+, position \d+\.$", "")}"
            );
        }
    }

    private Location Locate(int line, int column, int length)
    {
        int start = line < 1 ? 0 : File.Text.Length;
        if (line >= 1 && line <= _lines.Length)
        {
            start = Math.Min(_lines[line - 1].Span.Start + Math.Max(column - 1, 0), File.Text.Length);
        }

        return File.At(start, Math.Min(start + length, File.Text.Length));
    }
}
