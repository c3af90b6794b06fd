using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.CSharp;

namespace Parsergen.Generators.BackEnds;

/// <summary>Makes the back end of a <see cref="Compilation"/> that writes C#.</summary>
public static class CSharpBackEnd
{
    /// <summary>The back end with the options that the grammar itself gives.</summary>
    public static BackEnd Default { get; } =
        With(definition => new GeneratorOptions { Namespace = definition.Namespace });

    /// <param name="optionsOf">Chooses the options, which may depend on what the grammar declares.</param>
    public static BackEnd With(Func<ParserDefinition, GeneratorOptions> optionsOf) =>
        new(Check, model => Generate(model, optionsOf(model.Definition)));

    private static void Check(ParserModel model, DiagnosticBag diagnostics)
    {
        // The names in other notations were not chosen with C# in mind, so nearly all of them would get a note.
        if (model.Definition.Dialect == Dialect.Pg)
        {
            NameNotes.Add(model, diagnostics);
        }
    }

    private static GeneratedFile Generate(ParserModel model, GeneratorOptions options) =>
        new(CSharpGenerator.FileName(model), CSharpGenerator.Generate(model, options));
}
