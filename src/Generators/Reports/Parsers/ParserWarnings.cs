using Parsergen.Analysis.Compiler.Conflicts.Keywords;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.CSharp;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>The warnings and notes about a parser that are looked for when it is checked or generated, but not when it is run.</summary>
public static class ParserWarnings
{
    public static void Add(ParserModel model, Limits limits, DiagnosticBag diagnostics)
    {
        SoftKeywordCheck.Run(model, limits, diagnostics);
        if (model.Definition.Dialect == Dialect.Pg)
        {
            NameNotes.Add(model, diagnostics);
        }
    }
}
