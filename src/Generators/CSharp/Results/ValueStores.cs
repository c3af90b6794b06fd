using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp.Naming;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>
/// The stores in which the values of actions wait until another action uses them. There is one store for each C#
/// type, so that no value is boxed.
/// </summary>
internal sealed class ValueStores
{
    private readonly Dictionary<RuleType, string> _names = [];

    public ValueStores(ParserModel model)
    {
        var scope = PrivateNameScope.ForConstants("StoreId", "None");
        foreach (ValueShape shape in model.Semantics.Values)
        {
            if (!_names.ContainsKey(shape.Type))
            {
                string name = scope.Claim(GrammarNames.PartFor(WordsOf(shape.Type.Text), "Type"));
                _names[shape.Type] = name;
                All.Add(new Store(name, shape.Type.Text));
            }
        }
    }

    /// <summary>The stores. The runtime knows each one by its index in this list.</summary>
    public List<Store> All { get; } = [];

    public string NameOf(RuleType type) => _names[type];

    /// <summary>Returns the name of the store for a typed child, or null for a token or a node.</summary>
    public string? NameOf(LabelType type) => type is LabelType.Value value ? _names[value.Type] : null;

    /// <summary>Returns a type's words without namespaces: <c>System.Uri[]</c> gives <c>Uri Array</c>.</summary>
    private static string WordsOf(string type)
    {
        string[] parts = type.Replace("[", " Array ").Replace("?", " OrNull ").Split(['<', '>', '(', ')', ',', ' ']);
        return string.Join(' ', parts.Select(part => part[(part.LastIndexOfAny(['.', ':']) + 1)..]));
    }

    internal sealed record Store(string Name, string Type);
}
