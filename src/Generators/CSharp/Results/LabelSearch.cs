namespace Parsergen.Generators.CSharp.Results;

/// <summary>How generated code finds a label's children.</summary>
internal enum LabelSearch
{
    /// <summary>The one child is always at the same offset from the first child.</summary>
    FromStart,

    /// <summary>The one child is always at the same offset from the end.</summary>
    FromEnd,

    /// <summary>A selection or the alternative's pattern finds exactly one child.</summary>
    One,

    /// <summary>A selection or the alternative's pattern finds one child or none.</summary>
    Optional,

    /// <summary>A selection or the alternative's pattern finds a list of children.</summary>
    Many,
}
