namespace Parsergen.Analysis.Compiler.LR;

/// <summary>What a cell of the ACTION table tells a parser to do.</summary>
public enum LrActionKind
{
    /// <summary>The cell is empty. The input has an error, but the parser may take a default reduction first.</summary>
    None,
    Shift,
    Reduce,
    Accept,

    /// <summary><c>%nonassoc</c> has made the cell an error. A default reduction must not fill it.</summary>
    Error,
}
