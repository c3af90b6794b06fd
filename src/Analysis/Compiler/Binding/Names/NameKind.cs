namespace Parsergen.Analysis.Compiler.Binding.Names;

/// <summary>What a <see cref="DeclaredName"/> stands for.</summary>
public enum NameKind
{
    /// <summary>A token that <c>%token</c> declares.</summary>
    Token,

    /// <summary>A token that has no name. The first use of its literal in a rule declares it.</summary>
    Literal,

    /// <summary>Text that <c>%skip</c> or <c>%more</c> declares. The parser never sees it.</summary>
    SkippedText,

    Rule,

    Fragment,

    /// <summary>
    /// A lexer mode. The first <c>%in</c> clause that lists it declares it. The default mode is always declared, at the
    /// empty location at the start of the root file.
    /// </summary>
    Mode,

    /// <summary>A member of a precedence line that is no token, and that exists for <c>%prec</c> to use.</summary>
    PrecedenceMarker,
}
