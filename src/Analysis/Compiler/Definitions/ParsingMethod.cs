namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>A way to build a parser's tables. <see cref="ParsingMethods"/> gives the names of each.</summary>
/// <remarks>The LR methods are in order of strength, and the advice for conflicts compares them by it.</remarks>
public enum ParsingMethod
{
    Ll1,
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
}
