namespace Parsergen.Generators.CSharp.Results;

/// <summary>The kind of child that a label names.</summary>
internal enum LabelContent
{
    Token,
    Node,

    /// <summary>The value of a typed rule.</summary>
    Value,
    TokenOrNode,
}
