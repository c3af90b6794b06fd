using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>How to find and read a label's children, among the children of a node or of an action.</summary>
internal sealed class LabelView
{
    /// <summary>The enums that a template needs in order to read a label.</summary>
    public static readonly Type[] Enums = [typeof(LabelContent), typeof(LabelSearch)];

    /// <param name="label">The label.</param>
    /// <param name="alternatives">The alternatives that share the label's node class or action.</param>
    /// <param name="types">The names of the generated types.</param>
    public LabelView(Label label, IEnumerable<Alternative> alternatives, TypeNames types)
    {
        Spelling = CSharpText.Xml(label.Name);
        Type = types.TypeOf(label);
        ItemType = types.TypeOf(label.Type);
        Content = ContentOf(label);
        int? position = CommonPosition(label, alternatives);
        Search = SearchFor(label, position);
        Offset = Math.Abs(position ?? 0);
    }

    /// <summary>The label's index among the labels of its patterns.</summary>
    public required int Number { get; init; }

    /// <summary>The name of the label's property in a node class, or of its parameter in an action.</summary>
    public required string Name { get; init; }

    /// <summary>The end of the names of the variables or the field that hold the label's value.</summary>
    public required string Variable { get; init; }

    /// <summary>For an action's label that names a value, the name of the value's store. Otherwise null.</summary>
    public string? Store { get; init; }

    /// <summary>The label as the grammar writes it, as XML.</summary>
    public string Spelling { get; }

    /// <summary>The type of the property or parameter.</summary>
    public string Type { get; }

    /// <summary>The type of one child.</summary>
    public string ItemType { get; }

    public LabelContent Content { get; }

    public LabelSearch Search { get; }

    /// <summary>
    /// The child's offset from the start or the end, if that is fixed. The last child is 1 from the end.
    /// </summary>
    public int Offset { get; }

    /// <summary>
    /// How to find the children by their symbols. If it is null, their position or a pattern finds them.
    /// </summary>
    public SelectionView? Selection { get; init; }

    public bool HasFixedPosition => Search is LabelSearch.FromStart or LabelSearch.FromEnd;

    public bool NeedsPattern => !HasFixedPosition && Selection is null;

    /// <summary>
    /// Returns the position that the child has in all the alternatives, which is negative if it counts from the end.
    /// Returns null if the position varies.
    /// </summary>
    private static int? CommonPosition(Label label, IEnumerable<Alternative> alternatives)
    {
        int?[] positions =
        [
            .. alternatives.Select(alternative => ChildNfa.FixedPosition(alternative, label)).Distinct(),
        ];
        return positions.Length == 1 ? positions[0] : null;
    }

    private static LabelContent ContentOf(Label label) =>
        label.Type switch
        {
            LabelType.Token => LabelContent.Token,
            LabelType.Node => LabelContent.Node,
            LabelType.Value => LabelContent.Value,
            _ => LabelContent.TokenOrNode,
        };

    private static LabelSearch SearchFor(Label label, int? position)
    {
        if (position is not null)
        {
            return position < 0 ? LabelSearch.FromEnd : LabelSearch.FromStart;
        }

        return label.Cardinality switch
        {
            Cardinality.One => LabelSearch.One,
            Cardinality.Optional => LabelSearch.Optional,
            _ => LabelSearch.Many,
        };
    }
}
