using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Writes the lexer of a grammar from another notation as .pg directives.</summary>
internal sealed class PgLexerWriter(ParserDefinition definition, PgNames names)
{
    private const int DefaultModeIndex = 0;

    private readonly OrderedDictionary<CodePointSet, string> _fragmentNames = [];
    private readonly NameScope _fragmentScope = new();
    private readonly Dictionary<string, string> _partialRuleNames = [];
    private readonly Dictionary<string, string> _skipRuleNames = [];
    private readonly string[] _modeNames = NameModes(definition.Lexer);

    /// <summary>Returns the lines for the fragments, and then those for the rules in order of priority.</summary>
    public List<string> Write()
    {
        // Lexer rules that differ only in their modes share one line. Formatting a pattern also collects its fragments.
        List<IGrouping<Declaration, LexerRule>> declarations =
        [
            .. definition.Lexer.Rules.Where(NeedsDeclaration).OrderBy(rule => rule.Modes[0]).GroupBy(DeclarationOf),
        ];

        List<string> lines = [];
        foreach ((CodePointSet set, string name) in _fragmentNames)
        {
            lines.Add($"%fragment {name} /{set.Spell()}/");
        }

        if (lines.Count > 0)
        {
            lines.Add("");
        }

        int nameWidth = declarations.Select(rules => rules.Key.Name.Length).DefaultIfEmpty().Max();
        foreach (IGrouping<Declaration, LexerRule> rules in declarations)
        {
            Declaration declaration = rules.Key;
            string directive = declaration.Directive.PadRight("%token".Length);
            string name = declaration.Name.PadRight(nameWidth);
            lines.Add($"{directive} {name} {declaration.Match}{FormatModes(rules)}{FormatModeChange(declaration)}");
        }

        return lines;
    }

    private static string[] NameModes(LexerDefinition lexer)
    {
        var scope = new NameScope();
        return [.. lexer.Modes.Select(mode => scope.Claim(PgNames.ToIdentifier(mode)))];
    }

    private static string DirectiveOf(LexerRule rule) =>
        rule switch
        {
            { IsPartial: true } => "%more",
            { Terminal: null } => "%skip",
            _ => "%token",
        };

    // A literal such as 'if' is declared by its use in a production.
    private bool NeedsDeclaration(LexerRule rule) =>
        rule.Terminal is not { } terminal || definition[terminal].Literal is null;

    private Declaration DeclarationOf(LexerRule rule) =>
        new(DirectiveOf(rule), NameOf(rule), FormatMatch(rule), rule.Pushes, rule.Pops);

    private string NameOf(LexerRule rule)
    {
        if (rule.Terminal is { } terminal)
        {
            return names[terminal];
        }

        Dictionary<string, string> claimedNames = rule.IsPartial ? _partialRuleNames : _skipRuleNames;
        if (!claimedNames.TryGetValue(rule.Name, out string? name))
        {
            name = names.Claim(rule.Name, suffixIfTaken: rule.IsPartial ? "Part" : "Text");
            claimedNames.Add(rule.Name, name);
        }

        return name;
    }

    /// <summary>Formats what a lexer rule matches: a literal or a pattern, and its <c>%until</c> clause.</summary>
    private string FormatMatch(LexerRule rule)
    {
        bool ignoresCase = PgNames.NeedsIgnoreCaseFlag(rule);
        string match = rule.IsLiteral
            ? new LiteralValue(rule.Pattern.AsText()!, ignoresCase).Spelling
            : FormatPattern(rule.Pattern, ignoresCase);
        return rule.Until is null ? match : $"{match} %until {Wording.Quote(rule.Until.Before)}";
    }

    private string FormatPattern(RegularExpression pattern, bool ignoresCase)
    {
        string text = PatternWriter.Write(pattern, set => FormatSet(set, ignoresCase));
        return ignoresCase ? $"/{text}/i" : $"/{text}/";
    }

    /// <summary>Formats a set as a character class, or as a fragment if the author gave the set a name.</summary>
    private string FormatSet(CodePointSet set, bool ignoresCase)
    {
        // A set that contains the last code point is written as a negated class. Under the flag i, [^a] excludes both
        // a and A, although the set contains A. So the other cases are added first, and the class excludes neither.
        if (ignoresCase && set.Contains(CodePointSet.Last))
        {
            set = CaseFolding.Close(set);
        }

        string? originalName = FindNameOf(set);
        if (originalName is null || set.Count == 1)
        {
            return set.Spell();
        }

        if (!_fragmentNames.TryGetValue(set, out string? fragmentName))
        {
            fragmentName = _fragmentScope.Claim(PgNames.ToIdentifier(originalName));
            _fragmentNames.Add(set, fragmentName);
        }

        return "{" + fragmentName + "}";
    }

    private string? FindNameOf(CodePointSet set)
    {
        foreach ((string name, CodePointSet namedSet) in definition.Lexer.NamedSets)
        {
            if (namedSet.Equals(set))
            {
                return name;
            }
        }

        return null;
    }

    private string FormatModes(IEnumerable<LexerRule> rules)
    {
        int[] modes = [.. rules.SelectMany(rule => rule.Modes).Distinct()];
        return modes is [DefaultModeIndex] ? "" : $" %in {string.Join(' ', modes.Select(mode => _modeNames[mode]))}";
    }

    private string FormatModeChange(Declaration declaration)
    {
        if (declaration.PushedMode is { } mode)
        {
            return $" %push {_modeNames[mode]}";
        }

        return declaration.PopsMode ? " %pop" : "";
    }

    /// <summary>All that a <c>%token</c>, <c>%skip</c> or <c>%more</c> line says, apart from its modes.</summary>
    private sealed record Declaration(string Directive, string Name, string Match, int? PushedMode, bool PopsMode);
}
