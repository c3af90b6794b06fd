namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// An operation on two languages. The command takes its keywords from this enum, so a member must not be renamed.
/// </summary>
public enum Combination
{
    Union,
    Concat,
    Intersect,
    Difference,
}
