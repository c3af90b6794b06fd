using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>What <c>analyze</c> says of a context-free grammar.</summary>
/// <param name="analysis">Its properties.</param>
/// <param name="rules">Its productions, whose form is told.</param>
/// <param name="longer">Its sets for a longer lookahead, if those were asked for.</param>
/// <param name="leastK">With those, the least k for which it is strong LL(k).</param>
public sealed class GrammarReport(GrammarAnalysis analysis, PhraseGrammar rules, FirstFollowK? longer, int? leastK)
    : Report
{
    private ParserDefinition Definition => analysis.Definition;

    private Grammar Grammar => analysis.Grammar;

    internal override IEnumerable<Block> Blocks() => [Size(), .. Sets(), Findings(), Facts(), Classes()];

    internal Block Size() =>
        new Block.Paragraph(
            $"{Wording.Count(Definition.Rules.Count(), "nonterminal")}, "
                + $"{Wording.Count(Grammar.TerminalCount - 1, "terminal")} and "
                + $"{Wording.Count(Definition.Alternatives.Length, "production")}. "
                + $"The start symbol is {Grammar[Grammar.Start].Spelling}."
        );

    internal IEnumerable<Block> Sets()
    {
        yield return new Block.Table(
            ["Nonterminal", "Nullable", "FIRST", "FOLLOW"],
            [
                .. Definition.Rules.Select(rule =>
                    new Cell[]
                    {
                        Grammar[rule].Spelling,
                        analysis.Sets.IsNullable(rule) ? "yes" : "no",
                        StepLog.SetOf(
                            Spell(analysis.Sets.First(rule)).Concat(analysis.Sets.IsNullable(rule) ? ["ε"] : [])
                        ),
                        StepLog.SetOf(Spell(analysis.Sets.Follow(rule))),
                    }
                ),
            ]
        );
        if (longer is not null)
        {
            yield return new Block.Table(
                ["Nonterminal", $"FIRST_{longer.K}", $"FOLLOW_{longer.K}"],
                [
                    .. Definition.Rules.Select(rule =>
                        new Cell[] { Grammar[rule].Spelling, Spell(longer.First(rule)), Spell(longer.Follow(rule)) }
                    ),
                ]
            );
            yield return new Block.Paragraph(StrongLl(longer));
        }
    }

    internal Block Findings() => new Block.Listing([.. FindingLines()]);

    internal Block Facts() => Fact.Table(GrammarFacts.Of(rules));

    internal Block Classes() =>
        new Block.Table(
            ["Method", "Fits"],
            [.. analysis.Methods.Select(fit => new Cell[] { fit.Method.Title, Verdict(fit) })]
        );

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            Fact.WriteJson(json, GrammarFacts.Of(rules));
            json.Strings("nullable", Names(Definition.Rules.Where(analysis.Sets.IsNullable)));
            json.Map("first", Definition.Rules, rule =>
                json.Strings(Grammar[rule].Name, Names(Grammar.Members(analysis.Sets.First(rule))))
            );
            json.Map("follow", Definition.Rules, rule =>
                json.Strings(Grammar[rule].Name, Names(Grammar.Members(analysis.Sets.Follow(rule))))
            );
            if (longer is not null)
            {
                json.WriteNumber("k", longer.K);
                json.Map("firstK", Definition.Rules, rule =>
                    json.Array(Grammar[rule].Name, longer.First(rule), word => json.Strings(null, Names(word)))
                );
                json.Map("followK", Definition.Rules, rule =>
                    json.Array(Grammar[rule].Name, longer.Follow(rule), word => json.Strings(null, Names(word)))
                );
                json.Number("strongLl", leastK);
            }

            json.Strings("unproductive", Names(analysis.Unproductive));
            json.Strings("unreachable", Names(analysis.Unreachable));
            WriteLoops(json, "cycles", analysis.Cycles);
            WriteLoops(json, "leftRecursion", analysis.LeftRecursion);
            json.Map("classes", analysis.Methods, fit => json.Boolean(fit.Method.Keyword, fit.Fits));
        });

    private void WriteLoops(Utf8JsonWriter json, string name, ImmutableArray<Recursion> loops) =>
        json.Objects(name, loops, loop =>
        {
            json.Strings("symbols", Names(Members(loop)));
            json.Numbers("rules", loop.Witness.Select(step => step.Production.Alternative + 1).Distinct());
        });

    private IEnumerable<string> FindingLines()
    {
        static IEnumerable<string> Section(string title, IEnumerable<string> lines) =>
            lines.ToArray() is [_, ..] all ? [$"{title}:", .. all.Select(line => $"  {line}")] : [$"{title}: none"];
        return
        [
            .. Section(
                "Unproductive",
                analysis.Unproductive.Select(rule => $"{Grammar[rule].Spelling}: {WhyUnproductive(rule)}")
            ),
            .. Section("Unreachable", Unreachable()),
            .. Section("Cycles", analysis.Cycles.Select(Witness)),
            .. Section("Left recursion", analysis.LeftRecursion.Select(Witness)),
        ];
    }

    private string WhyUnproductive(Symbol rule)
    {
        string[] needed =
        [
            .. Definition
                .AlternativesByRule()[rule]
                .SelectMany(alternative =>
                    alternative
                        .Body.References()
                        .Select(use => use.Symbol)
                        .Where(symbol => !analysis.Usefulness.Productive.Contains(symbol.Index))
                        .Take(1)
                )
                .Distinct()
                .Select(symbol => Grammar[symbol].Spelling),
        ];
        return needed is [] ? "it has no production" : $"each of its productions needs {Wording.List(needed, "or")}";
    }

    private IEnumerable<string> Unreachable()
    {
        ILookup<Symbol, Alternative> users = Definition
            .Alternatives.SelectMany(alternative =>
                alternative.Body.References().Select(use => (use.Symbol, alternative))
            )
            .ToLookup(use => use.Symbol, use => use.alternative);
        return analysis.Unreachable.Select(symbol =>
            $"{Grammar[symbol].Spelling}: "
            + (
                users[symbol].FirstOrDefault() is { } user
                    ? $"only useless productions use it, such as {Definition.Spell(user.Rule, [user])}"
                    : "no production uses it"
            )
        );
    }

    private IEnumerable<Symbol> Members(Recursion loop) => loop.Members.Where(member => !Grammar[member].IsHelper);

    private string Witness(Recursion loop)
    {
        Symbol[] skipped =
        [
            .. loop
                .Witness.SelectMany(step => step.Production.Body.Take(step.Position))
                .Where(symbol => !Grammar[symbol].IsHelper)
                .Distinct(),
        ];
        string empty = skipped is []
            ? ""
            : $", where {Wording.List([.. skipped.Select(symbol => Grammar[symbol].Spelling)], "and")} can be empty";
        return $"{string.Join(", ", Members(loop).Select(member => Grammar[member].Spelling))}: "
            + $"by {Definition.SpellSource(loop.Witness)}{empty}";
    }

    private string StrongLl(FirstFollowK sets)
    {
        if (leastK is { } k)
        {
            return $"The least k for which the grammar is strong LL(k) is {k}.";
        }

        StrongLlClash clash = sets.FindClash()!;
        string choice =
            clash.One.Alternative == clash.Other.Alternative
                ? $"two ways through {Definition.SpellSource(clash.One)}"
                : $"both {Definition.SpellSource(clash.One)} and {Definition.SpellSource(clash.Other)}";
        string range = analysis.LeftRecursion.Any(loop => analysis.Usefulness.Reachable.Contains(loop.Members[0].Index))
            ? ", being left-recursive"
            : $" up to {sets.K}";
        return $"The grammar is not strong LL(k) for any k{range}: the lookahead "
            + $"{Grammar.Spell(clash.Lookahead)} selects {choice}.";
    }

    private string Verdict(MethodFit fit) =>
        fit switch
        {
            { Obstacle: { } conflict } =>
                $"no: a {conflict.KindName} conflict on {Grammar[conflict.Terminal].Spelling}",
            { Fits: null } => "unknown: the work passes --max-states or --max-steps",
            _ => fit.ByPrecedence ? "yes, with its precedence lines" : "yes",
        };

    private IEnumerable<string> Names(IEnumerable<Symbol> symbols) => symbols.Select(symbol => Grammar[symbol].Name);

    private IEnumerable<string> Spell(BitSet terminals) =>
        Grammar.Members(terminals).Select(terminal => Grammar[terminal].Spelling);

    private string Spell(IEnumerable<ImmutableArray<Symbol>> words) =>
        StepLog.SetOf(words.Select(word => Grammar.Spell(word)));
}
