using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Writes the lexer of a grammar from another notation as .pg directives.</summary>
internal sealed class PgLexerWriter(ParserDefinition definition, PgNames names)
{
    private readonly OrderedDictionary<CodePointSet, string> _fragments = [];
    private readonly NameScope _fragmentNames = new();
    private readonly Dictionary<(string, bool), string> _otherNames = [];
    private readonly string[] _modes = ModeNames(definition.Lexer);

    /// <summary>
    /// The fragments, and then the rules in their order of priority. A literal in a rule needs no line.
    /// </summary>
    public List<string> Write()
    {
        (string Keyword, string Name, string Tail)[] rules =
        [
            .. definition
                .Lexer.Rules.Where(rule => rule.Terminal is not { } token || definition[token].Literal is null)
                .OrderBy(rule => rule.Modes[0])
                .GroupBy(rule =>
                    (
                        Keyword: rule.IsPartial ? "%more"
                        : rule.Terminal is null ? "%skip"
                        : "%token",
                        Name: NameOf(rule),
                        Match: MatchOf(rule),
                        rule.Pushes,
                        rule.Pops
                    )
                )
                .Select(alike => (alike.Key.Keyword, alike.Key.Name, alike.Key.Match + ModesOf(alike))),
        ];
        int width = rules.Select(rule => rule.Name.Length).DefaultIfEmpty().Max();
        return
        [
            .. _fragments.Select(fragment => $"%fragment {fragment.Value} /{fragment.Key.Spell()}/"),
            .. _fragments.Count > 0 ? [""] : Array.Empty<string>(),
            .. rules.Select(rule => $"{rule.Keyword, -6} {rule.Name.PadRight(width)} {rule.Tail}"),
        ];
    }

    private static string[] ModeNames(LexerDefinition lexer)
    {
        var scope = new NameScope();
        return [.. lexer.Modes.Select(mode => scope.Claim(PgNames.Legal(mode)))];
    }

    private string NameOf(LexerRule rule) =>
        rule.Terminal is { } token
            ? names[token]
            : _otherNames.GetValueOrDefault((rule.Name, rule.IsPartial))
                ?? (
                    _otherNames[(rule.Name, rule.IsPartial)] = names.Claim(rule.Name, rule.IsPartial ? "Part" : "Text")
                );

    private string MatchOf(LexerRule rule)
    {
        bool ignoresCase = PgNames.HasCase(rule);
        string match = rule.IsLiteral
            ? new PgLiteral(rule.Pattern.AsText()!, ignoresCase).Spelling
            : $"/{PatternWriter.Write(rule.Pattern, set => Spell(set, ignoresCase))}/{(ignoresCase ? "i" : "")}";
        return match + (rule.Until is { } end ? $" %until {Wording.Quote(end.Before)}" : "");
    }

    // Under the flag i, [^a] leaves out both cases, and so it is written with what it must match.
    private string Spell(CodePointSet set, bool ignoresCase)
    {
        set = ignoresCase && set.Contains(CodePointSet.Last) ? CaseFolding.Close(set) : set;
        if (
            definition.Lexer.NamedSets.FirstOrDefault(named => named.Set.Equals(set)).Name is not { } name
            || set.Count == 1
        )
        {
            return set.Spell();
        }

        return $"{{{_fragments.GetValueOrDefault(set) ?? (_fragments[set] = _fragmentNames.Claim(PgNames.Legal(name)))}}}";
    }

    private string ModesOf(IEnumerable<LexerRule> alike)
    {
        int[] modes = [.. alike.SelectMany(rule => rule.Modes).Distinct()];
        LexerRule rule = alike.First();
        return (modes is [0] ? "" : $" %in {string.Join(' ', modes.Select(mode => _modes[mode]))}")
            + (
                rule.Pushes is { } pushed ? $" %push {_modes[pushed]}"
                : rule.Pops ? " %pop"
                : ""
            );
    }
}
