using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>Tells the author of each node class and property that cannot have the name that the grammar gives it.</summary>
internal static class NameNotes
{
    public static void Add(ParserModel model, DiagnosticBag diagnostics)
    {
        var types = new TypeNames(model, new GeneratorOptions());
        if (!types.HasTree)
        {
            return;
        }

        foreach (Symbol rule in model.Semantics.Nodes.Select(shape => shape.Rule).Distinct())
        {
            SymbolInfo info = model.Definition[rule];
            string wanted = TypeNames.WantedClassOf(info);
            Note(diagnostics, info.Location, $"the class of the rule '{info.Name}'", wanted, types.ClassOf(rule));
        }

        foreach (NodeShape shape in model.Semantics.Nodes)
        {
            if (TypeNames.WantedClassOf(shape) is { } wanted)
            {
                string subject = $"the class of #{shape.Name} in '{model.Definition[shape.Rule].Name}'";
                Note(diagnostics, shape.Alternatives[0].Location, subject, wanted, types.ClassOf(shape));
            }

            foreach ((Label label, string property) in shape.Labels.Zip(types.PropertiesOf(shape)))
            {
                string subject = $"the property of the label '{label.Name}'";
                Note(diagnostics, label.Location, subject, TypeNames.WantedPropertyOf(label), property);
            }
        }
    }

    private static void Note(DiagnosticBag diagnostics, Location location, string subject, string wanted, string given)
    {
        if (wanted != given)
        {
            diagnostics.Note(
                DiagnosticCode.NameTaken,
                location,
                $"{subject} is called {given}, because the name {wanted} is taken"
            );
        }
    }
}
