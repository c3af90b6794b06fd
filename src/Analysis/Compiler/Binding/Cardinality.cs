namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>How many children a label names in one match of an alternative.</summary>
public enum Cardinality
{
    /// <summary>The label names exactly one child.</summary>
    One,

    /// <summary>The label names one child or none.</summary>
    Optional,

    /// <summary>The label may name several children, so it gives a list.</summary>
    Many,
}
