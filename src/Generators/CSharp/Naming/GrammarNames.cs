using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Naming;

/// <summary>
/// The identifiers that generated code uses for terminals, rules and alternatives, in place of numbers.
/// </summary>
internal sealed class GrammarNames
{
    private readonly ParserDefinition _definition;

    /// <summary>The name of each terminal and rule, by its symbol's index.</summary>
    private readonly List<string> _symbols;
    private readonly string[] _alternatives;

    /// <param name="definition">The grammar.</param>
    /// <param name="tokens">The members of the enum of tokens, by terminal.</param>
    public GrammarNames(ParserDefinition definition, string[] tokens)
    {
        _definition = definition;
        _symbols = [.. tokens];
        var ruleScope = PrivateNameScope.ForConstants("RuleId", "EntryId");
        foreach (Symbol rule in definition.Rules)
        {
            _symbols.Add(ruleScope.Claim(PartFor(definition[rule].Name, "Rule")));
        }

        // These names all contain an underscore, so they cannot be a name that a template declares beside them.
        var alternativeScope = new PrivateNameScope();
        _alternatives = new string[definition.Alternatives.Length];
        foreach (Alternative alternative in definition.Alternatives)
        {
            _alternatives[alternative.Index] = alternativeScope.Claim($"{Of(alternative.Rule)}_{TagOf(alternative)}");
        }
    }

    /// <summary>Turns any text into a short identifier in Pascal case.</summary>
    public static string PartFor(string text, string fallbackPrefix) =>
        PrivateNameScope.Shorten(CSharpText.Pascal(text, fallbackPrefix));

    /// <summary>Returns the name of a terminal or of one of the author's rules.</summary>
    public string Of(Symbol symbol) => _symbols[symbol.Index];

    /// <summary>Returns a name such as <c>Expr_Plus</c>, for the alternative <c>Expr -> Expr '+' Term</c>.</summary>
    public string Of(Alternative alternative) => _alternatives[alternative.Index];

    /// <summary>Returns the name of the alternative that a production comes from.</summary>
    public string AlternativeOf(Production production) => _alternatives[production.Alternative];

    /// <summary>Returns the C# expression for a terminal, such as <c>PgKind.Plus</c>.</summary>
    public string KindOf(int terminal) => $"PgKind.{_symbols[terminal]}";

    /// <summary>
    /// Returns a word that tells an alternative from the others of its rule: its <c>#Name</c>, or else its first
    /// terminal outside an option or a list, or else its first symbol.
    /// </summary>
    private string TagOf(Alternative alternative)
    {
        if (alternative.NodeName is not null)
        {
            return PartFor(alternative.NodeName, "Node");
        }

        IEnumerable<Element.Reference> terminals = alternative
            .Body.Parts.Where(part => part is not (Element.Option or Element.Repetition))
            .SelectMany(part => part.References())
            .Where(reference => _definition.IsTerminal(reference.Symbol));
        Element.Reference? tag = terminals.FirstOrDefault() ?? alternative.Body.References().FirstOrDefault();
        return tag is null ? "Empty" : PrivateNameScope.Shorten(Of(tag.Symbol));
    }
}
