using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Reads the files of JFLAP 4 to 8. The root element shows the version, whatever the file is called.</summary>
internal sealed class JflapReader(SourceFile file, DiagnosticBag diagnostics)
{
    /// <exception cref="SyntaxException">The file is invalid, or holds something that is not supported.</exception>
    public Language Read()
    {
        var document = new JflapDocument(file);

        // Up to version 7 the type is a child element. In version 8 it is an attribute.
        if (document.Root.Element("type") is XElement type)
        {
            return new Jflap7Reader(document, diagnostics).Read(type);
        }

        if (document.Root.Attribute("type") is not null)
        {
            return new Jflap8Reader(document, diagnostics).Read();
        }

        throw new SyntaxException(
            document.Locate(document.Root),
            "this is not a file of JFLAP 4 to 8: its root has neither a <type> nor a type attribute"
        );
    }
}
