using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>
/// A <c>%token</c>, <c>%skip</c> or <c>%more</c> directive that has a pattern, such as
/// <c>%token Quote '"' %in Text %pop</c>.
/// </summary>
public sealed record LexerRuleSyntax(Location Location, LexerRuleKind Kind, NameSyntax Name, PatternSyntax Pattern)
    : DeclarationSyntax(Location)
{
    /// <summary>The <c>%until</c> clause, or null if the pattern matches the whole token.</summary>
    public UntilSyntax? Until { get; init; }

    /// <summary>What messages call the token. Null if there is no <c>%as</c> clause.</summary>
    public LiteralSyntax? Alias { get; init; }

    /// <summary>
    /// The modes that the <c>%in</c> clause lists. Listing a mode declares it. If the list is empty, the rule applies
    /// in the default mode.
    /// </summary>
    public ImmutableArray<NameSyntax> Modes { get; init; } = [];

    /// <summary>The mode that the <c>%push</c> clause enters, or null if there is no such clause.</summary>
    public NameSyntax? PushedMode { get; init; }

    /// <summary>Whether the rule has a <c>%pop</c> clause.</summary>
    public bool Pops { get; init; }
}
