namespace Parsergen.Analysis.Core.Grammars;

/// <summary>How the input of a grammar is split into terminals.</summary>
public enum InputStyle
{
    /// <summary>The grammar's own lexer splits the input.</summary>
    Lexer,

    /// <summary>
    /// The longest name of a terminal is taken each time, but never one that ends between two letters.
    /// </summary>
    Words,

    /// <summary>The longest name of a terminal is taken each time.</summary>
    Letters,

    /// <summary>Each character is a terminal, even white space.</summary>
    Characters,

    /// <summary>Each character is a terminal, and characters that look alike are kept apart, as in grep.</summary>
    ExactCharacters,
}
