namespace Parsergen.Analysis.Core.Grammars;

/// <summary>How the input of a grammar becomes terminals.</summary>
public enum InputStyle
{
    /// <summary>By the grammar's own tokens.</summary>
    Lexer,

    /// <summary>By the terminals' names, longest first, never parting two letters.</summary>
    Words,

    /// <summary>By the terminals' names, longest first.</summary>
    Letters,

    /// <summary>Each character is a terminal, white space too.</summary>
    Characters,

    /// <summary>The same, and no two characters are taken to be equal, as in grep.</summary>
    ExactCharacters,
}
