using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>What <see cref="GrammarBinder"/> makes of a grammar, whether or not the grammar has errors.</summary>
public sealed record BindingResult
{
    /// <summary>
    /// The grammar, with all that could be resolved. It is well formed even after errors: every symbol and mode that it
    /// mentions exists, it has an entry, and each alternative belongs to a rule. So the later passes can run on it.
    /// </summary>
    /// <remarks>
    /// After errors it differs from the text in these ways.
    /// <list type="bullet">
    /// <item>
    /// In a rule, an undefined name, the name of a fragment or of skipped text, and an invalid literal are each
    /// replaced by a stand-in: a terminal that is named by that text and has no lexer rule, like a token of the hook.
    /// </item>
    /// <item>
    /// A lexer rule is left out if its pattern is invalid, uses an undefined or invalid fragment, or wrongly matches
    /// the empty string. Its token stays, and comes from the hook unless it has another lexer rule.
    /// </item>
    /// <item>
    /// Of two declarations of one name the first counts, and tokens are declared before rules. The other is left out,
    /// except that a second rule adds its alternatives to the first.
    /// </item>
    /// <item>
    /// A <c>%push</c>, <c>%until</c>, <c>%as</c> or <c>%prec</c> clause that cannot be resolved is left out. So is such
    /// a member of a <c>%start</c>, <c>%soft</c> or precedence line, and an option that is invalid or given again.
    /// </item>
    /// <item>An invalid action stays. Of two annotations of one kind, the last counts.</item>
    /// <item>If there is no rule at all, the entry is a stand-in rule that has no alternative.</item>
    /// </list>
    /// </remarks>
    public required ParserDefinition Definition { get; init; }

    /// <summary>The symbols of the definition that nothing declares. There are none unless there are errors.</summary>
    public required IReadOnlyList<Symbol> StandIns { get; init; }

    /// <summary>The tokens, rules, fragments, modes and other names that are declared, each once.</summary>
    public required IReadOnlyList<DeclaredName> Declarations { get; init; }

    /// <summary>
    /// The uses of names, and of literals as symbols, in no particular order. A name that is declared again counts as a
    /// reference to its first declaration. The binder does not look inside an overridden rule, the second fragment of a
    /// name or the options of an imported file, nor past a syntax error in a pattern.
    /// </summary>
    public required IReadOnlyList<NameReference> References { get; init; }

    /// <summary>Whether a file has a syntax error, or the diagnostics hold an error after binding.</summary>
    public required bool HasErrors { get; init; }
}
