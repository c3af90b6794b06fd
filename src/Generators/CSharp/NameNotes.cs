using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;

namespace Parsergen.Generators.CSharp;

/// <summary>Tells the author about each node class and property that cannot have its name from the grammar.</summary>
internal static class NameNotes
{
    public static void Add(ParserModel model, DiagnosticBag diagnostics)
    {
        var types = new TypeNames(model, namespaceName: null, isPublic: true);
        if (!types.HasTree)
        {
            return;
        }

        foreach (Symbol rule in model.Semantics.Nodes.Select(shape => shape.Rule).Distinct())
        {
            SymbolInfo info = model.Definition[rule];
            string subject = $"the class of the rule '{info.Name}'";
            NoteIfRenamed(diagnostics, info.Location, subject, TypeNames.WantedClassOf(info), types.ClassOf(rule));
        }

        foreach (NodeShape shape in model.Semantics.Nodes)
        {
            if (TypeNames.WantedClassOf(shape) is { } wanted)
            {
                string subject = $"the class of #{shape.Name} in '{model.Definition[shape.Rule].Name}'";
                NoteIfRenamed(diagnostics, shape.Alternatives[0].Location, subject, wanted, types.ClassOf(shape));
            }

            foreach ((Label label, string property) in shape.Labels.Zip(types.PropertiesOf(shape)))
            {
                string subject = $"the property of the label '{label.Name}'";
                NoteIfRenamed(diagnostics, label.Location, subject, TypeNames.WantedPropertyOf(label), property);
            }
        }
    }

    private static void NoteIfRenamed(
        DiagnosticBag diagnostics,
        Location location,
        string subject,
        string wantedName,
        string actualName
    )
    {
        if (wantedName != actualName)
        {
            diagnostics.Note(
                DiagnosticCode.NameTaken,
                location,
                $"{subject} is called {actualName}, because the name {wantedName} is taken"
            );
        }
    }
}
