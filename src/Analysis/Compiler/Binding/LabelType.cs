using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>The type of a child that a label names.</summary>
public abstract record LabelType
{
    /// <summary>Returns the type of the child that a symbol reads.</summary>
    public static LabelType Of(ParserDefinition definition, Symbol symbol)
    {
        if (definition.IsTerminal(symbol))
        {
            return new Token();
        }

        return definition.Types.TryGetValue(symbol, out RuleType? type) ? new Value(type) : new Node(symbol);
    }

    /// <summary>Returns the narrowest type that includes two types, or null if there is none.</summary>
    internal static LabelType? Join(LabelType first, LabelType second)
    {
        if (first == second)
        {
            return first;
        }

        if (first is Value || second is Value)
        {
            return null;
        }

        return first is Node && second is Node ? new Node(Rule: null) : new TokenOrNode();
    }

    /// <summary>A token of any kind.</summary>
    public sealed record Token : LabelType;

    /// <summary>The value of a rule that has a type.</summary>
    public sealed record Value(RuleType Type) : LabelType;

    /// <summary>A node of one rule. If the rule is null, the node may be of any rule.</summary>
    public sealed record Node(Symbol? Rule) : LabelType;

    /// <summary>A child that is a token in some matches and a node in others.</summary>
    public sealed record TokenOrNode : LabelType;
}
