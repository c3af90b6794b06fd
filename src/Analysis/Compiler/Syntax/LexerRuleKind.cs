namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>What the lexer does with the text that one of its rules matches.</summary>
public enum LexerRuleKind
{
    /// <summary><c>%token</c> gives the text to the parser as a token.</summary>
    Token,

    /// <summary><c>%skip</c> drops the text.</summary>
    Skip,

    /// <summary><c>%more</c> keeps the text as the start of the next token.</summary>
    More,
}
