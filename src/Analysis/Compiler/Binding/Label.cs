using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

public enum Cardinality
{
    One,
    Optional,
    Many,
}

/// <summary>A label, over all the alternatives that share one action or node class.</summary>
/// <param name="Name">As the grammar spells it.</param>
/// <param name="Location">Its first use.</param>
/// <param name="Type">The type of one thing that it names.</param>
/// <param name="Cardinality">How many things it can name at once.</param>
/// <param name="Targets">The symbols that it names.</param>
public sealed record Label(
    string Name,
    Location Location,
    LabelType Type,
    Cardinality Cardinality,
    ImmutableHashSet<Element.Reference> Targets
);

/// <summary>What a label names.</summary>
public abstract record LabelType
{
    public sealed record Token : LabelType;

    /// <summary>The value of a typed rule.</summary>
    public sealed record Value(RuleType Type) : LabelType;

    /// <summary>A node of one rule, or with none given, of any.</summary>
    public sealed record Node(Symbol? Rule) : LabelType;

    public sealed record TokenOrNode : LabelType;

    public static LabelType Of(ParserDefinition definition, Symbol symbol) =>
        definition.IsTerminal(symbol) ? new Token()
        : definition.Types.TryGetValue(symbol, out RuleType? type) ? new Value(type)
        : new Node(symbol);

    /// <summary>The narrowest type that covers both; null if there is none.</summary>
    internal static LabelType? Join(LabelType? one, LabelType? other) =>
        (one, other) switch
        {
            _ when one == other => one,
            (null or Value, _) or (_, null or Value) => null,
            (Node, Node) => new Node(Rule: null),
            _ => new TokenOrNode(),
        };
}
