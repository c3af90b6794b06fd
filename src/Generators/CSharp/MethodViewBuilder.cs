using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp.Descent;
using Parsergen.Generators.CSharp.LR;
using Parsergen.Generators.CSharp.Naming;

namespace Parsergen.Generators.CSharp;

/// <summary>Chooses the template and the views for a model's family of parsing methods.</summary>
internal sealed class MethodViewBuilder(GrammarNames names, Layout layout) : IParserModelVisitor<MethodView>
{
    public MethodView Visit(LlModel model) =>
        new("Descent", new DescentView(model, names), ParseTableView.Of(model.Pack()))
        {
            Enums = [typeof(StatementKind)],
            IsRecursive = true,
        };

    public MethodView Visit(LrModel model) => new("Lr", DirectAutomaton(model), ParseTableView.Of(model.Pack()));

    /// <summary>Returns the automaton as code, or null if the runtime is to interpret its table.</summary>
    private LrView? DirectAutomaton(LrModel model)
    {
        if (!DirectLayout.Allows(layout, model.Table.Reachable.Count))
        {
            return null;
        }

        var view = new LrView(model, names);
        return DirectLayout.Allows(layout, view.BranchCount) ? view : null;
    }
}
