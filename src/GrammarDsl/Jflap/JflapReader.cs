using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Reads the files of JFLAP 4 to 8. Version 8 has a format of its own, whatever the file is called.</summary>
internal sealed class JflapReader(SourceFile file, DiagnosticBag diagnostics)
{
    /// <exception cref="SyntaxException">The file is invalid, or of another kind.</exception>
    public Language Read()
    {
        var document = new JflapDocument(file);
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
