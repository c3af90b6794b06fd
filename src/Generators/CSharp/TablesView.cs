using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Results;

namespace Parsergen.Generators.CSharp;

/// <summary>
/// The runtime's tables, and the constants that name the numbers which generated code shares with them.
/// </summary>
internal sealed class TablesView(
    ParserModel model,
    TypeNames types,
    GrammarNames names,
    ValueStores stores,
    MethodView method
)
{
    private readonly ParserDefinition _definition = model.Definition;

    public TypeNames Types => types;

    public LexerTableView Lexer { get; } = new(RuntimeTables.PackLexer(model.Definition, model.Lexer));

    public ParseTableView Parser => method.Table;

    public bool HasActions => !model.Semantics.Values.IsEmpty;

    /// <summary>
    /// Whether the parser's code mentions alternatives. A table-driven parser without actions does not.
    /// </summary>
    public bool UsesAlternatives => HasActions || method.Code is not null;

    public ConstantView[] EntryIds => ConstantView.Numbered(_definition.Entries.Select(names.Of));

    public ConstantView[] AlternativeIds => ConstantView.Numbered(_definition.Alternatives.Select(names.Of));

    public ConstantView[] RuleIds =>
        [.. _definition.Rules.Select(rule => new ConstantView(names.Of(rule), rule.Index))];

    public ConstantView[] StoreIds => ConstantView.Numbered(stores.All.Select(store => store.Name));
}
