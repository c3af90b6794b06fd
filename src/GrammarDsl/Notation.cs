namespace Parsergen.GrammarDsl;

/// <summary>
/// The formats in which a language can be given. The name of a member, in small letters, is its value for
/// <c>--from</c>.
/// </summary>
public enum Notation
{
    /// <summary>Parsergen's own grammar language, with tokens, precedence and actions.</summary>
    Pg,

    /// <summary>A grammar as courses print it, such as <c>S -> a S b | ε</c>. It also covers BNF and NLTK.</summary>
    Cfg,

    /// <summary>A grammar for Yacc or Bison.</summary>
    Yacc,

    /// <summary>A grammar for the GOLD parser builder.</summary>
    Gold,

    /// <summary>A finite automaton, with moves such as <c>0 a -> 1</c>.</summary>
    Fa,

    /// <summary>A pushdown automaton, with moves such as <c>p a, Z -> q, A Z</c>.</summary>
    Pda,

    /// <summary>An XML file of JFLAP, which holds an automaton, a grammar or an expression.</summary>
    Jff,

    /// <summary>A list of words, with one word in each line.</summary>
    Words,

    /// <summary>A regular expression as courses write it, such as <c>(a+b)*ab</c>.</summary>
    Re,

    /// <summary>A pattern in the extended syntax of grep, such as <c>^[ab]*ab$</c>.</summary>
    Ere,
}
