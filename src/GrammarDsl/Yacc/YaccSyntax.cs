using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The directives and productions of a Yacc file in file order, before any name is resolved.</summary>
internal sealed record YaccSyntax(YaccDialect Dialect, List<YaccDirective> Directives, List<YaccProduction> Productions)
{
    /// <summary>The symbols and actions of all the productions.</summary>
    public IEnumerable<YaccToken> TokensInRules =>
        Productions.SelectMany(production => production.Body).Select(element => element.Token);

    public IEnumerable<YaccToken> DirectiveArguments => Directives.SelectMany(directive => directive.Arguments);

    /// <summary>Whether the file has GPPG's <c>%importtokens</c>, so that another file declares its tokens.</summary>
    public bool ImportsTokens => Directives.Exists(directive => directive.Name == "%importtokens");

    /// <summary>Returns the names that are the head of a production.</summary>
    public HashSet<string> RuleNames() => [.. Productions.Select(production => production.Head.Text)];
}

/// <summary>A directive and its arguments.</summary>
/// <param name="Name">
/// The name in its standard spelling. A prologue and an annotation in a rule are listed as directives too, so that
/// they are reported as passed over. Their names are phrases with a space: <c>%{ %}</c>, <c>%dprec in a rule</c>.
/// </param>
/// <param name="Location">The location of the name.</param>
/// <param name="Arguments">The tokens after the name.</param>
internal sealed record YaccDirective(string Name, Location Location, List<YaccToken> Arguments)
{
    /// <summary>Whether <see cref="Name"/> is a phrase for a message, and not the name of a directive.</summary>
    public bool NameIsPhrase => Name.Contains(' ');
}

/// <summary>One alternative of a rule.</summary>
/// <param name="Head">The name of the rule.</param>
/// <param name="Body">The symbols and actions.</param>
/// <param name="PrecedenceSymbol">The symbol after <c>%prec</c>, or null if there is no <c>%prec</c>.</param>
/// <param name="Location">The location of the symbols. If there are none, that of the colon or bar before them.</param>
internal sealed record YaccProduction(
    YaccToken Head,
    List<YaccElement> Body,
    YaccToken? PrecedenceSymbol,
    Location Location
)
{
    /// <summary>The body without its actions.</summary>
    public IEnumerable<YaccToken> Symbols => Body.Select(element => element.Token).Where(token => token.IsSymbol);
}

/// <summary>A symbol or an action in the body of a production.</summary>
/// <param name="Token">The symbol, or the action's code.</param>
/// <param name="Label">The name in <c>expr[left]</c>, or null if there is none.</param>
internal sealed record YaccElement(YaccToken Token, string? Label)
{
    public bool IsAction => Token.Kind == YaccTokenKind.Code;
}
