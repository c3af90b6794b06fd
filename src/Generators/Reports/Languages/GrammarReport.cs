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
/// <param name="analysis">The grammar's properties.</param>
/// <param name="productions">The grammar's productions, from which its type and forms are found.</param>
/// <param name="setsOfK">FIRST and FOLLOW for a lookahead of k terminals, if those were asked for.</param>
public sealed class GrammarReport(GrammarAnalysis analysis, PhraseGrammar productions, FirstFollowK? setsOfK = null)
    : Report
{
    private readonly GrammarFindings _findings = new(analysis);

    /// <summary>
    /// The least k for which the grammar is strong LL(k); null if there is none up to the k that was asked for.
    /// </summary>
    private readonly int? _leastK = setsOfK?.LeastStrongK();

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
            [.. Definition.Rules.Select(SetsRow)]
        );
        if (setsOfK is not null)
        {
            string[] headers = ["Nonterminal", $"FIRST_{setsOfK.K}", $"FOLLOW_{setsOfK.K}"];
            yield return new Block.Table(headers, [.. Definition.Rules.Select(rule => SetsRow(rule, setsOfK))]);
            yield return new Block.Paragraph(DescribeStrongLl(setsOfK));
        }
    }

    internal Block Findings() => new Block.Listing(_findings.Lines());

    internal Block Facts() => Fact.Table(GrammarFacts.Of(productions));

    internal Block Classes() =>
        new Block.Table(
            ["Method", "Fits"],
            [.. analysis.Methods.Select(fit => Cell.Row([fit.Method.Title, Verdict(fit)]))]
        );

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        Fact.WriteJson(json, GrammarFacts.Of(productions));
        json.Strings("nullable", Names(Definition.Rules.Where(analysis.Sets.IsNullable)));
        WriteSets(json, "first", analysis.Sets.First);
        WriteSets(json, "follow", analysis.Sets.Follow);
        if (setsOfK is not null)
        {
            json.WriteNumber("k", setsOfK.K);
            WriteWordSets(json, "firstK", rule => setsOfK.First(rule));
            WriteWordSets(json, "followK", rule => setsOfK.Follow(rule));
            json.Number("strongLl", _leastK);
        }

        json.Strings("unproductive", Names(analysis.Unproductive));
        json.Strings("unreachable", Names(analysis.Unreachable));
        WriteRecursions(json, "cycles", analysis.Cycles);
        WriteRecursions(json, "leftRecursion", analysis.LeftRecursion);
        json.Map("classes", analysis.Methods, fit => json.Boolean(fit.Method.Keyword, fit.Fits));
        json.WriteEndObject();
    }

    private void WriteSets(Utf8JsonWriter json, string name, Func<Symbol, BitSet> setOf) =>
        json.Map(name, Definition.Rules, rule => json.Strings(Grammar[rule].Name, Names(Grammar.Members(setOf(rule)))));

    private void WriteWordSets(
        Utf8JsonWriter json,
        string name,
        Func<Symbol, IEnumerable<ImmutableArray<Symbol>>> wordsOf
    ) =>
        json.Map(name, Definition.Rules, rule =>
            json.Array(Grammar[rule].Name, wordsOf(rule), word => json.Strings(null, Names(word)))
        );

    private void WriteRecursions(Utf8JsonWriter json, string name, ImmutableArray<Recursion> recursions) =>
        json.Objects(name, recursions, recursion =>
        {
            json.Strings("symbols", Names(_findings.RulesOf(recursion)));
            json.Numbers("rules", recursion.Witness.Select(step => step.Production.Alternative + 1).Distinct());
        });

    private Cell[] SetsRow(Symbol rule)
    {
        bool isNullable = analysis.Sets.IsNullable(rule);
        IEnumerable<string> first = Spellings(analysis.Sets.First(rule));
        return
        [
            Grammar[rule].Spelling,
            isNullable ? "yes" : "no",
            StepText.FormatSet(isNullable ? first.Append("ε") : first),
            StepText.FormatSet(Spellings(analysis.Sets.Follow(rule))),
        ];
    }

    private Cell[] SetsRow(Symbol rule, FirstFollowK sets) =>
        [Grammar[rule].Spelling, SetOf(sets.First(rule)), SetOf(sets.Follow(rule))];

    private string DescribeStrongLl(FirstFollowK sets)
    {
        if (_leastK is { } k)
        {
            return $"The least k for which the grammar is strong LL(k) is {k}.";
        }

        StrongLlClash conflict = sets.FindClash()!;
        string choices =
            conflict.One.Alternative == conflict.Other.Alternative
                ? $"two ways through {Definition.SpellSource(conflict.One)}"
                : $"both {Definition.SpellSource(conflict.One)} and {Definition.SpellSource(conflict.Other)}";
        bool isLeftRecursive = analysis.LeftRecursion.Any(recursion =>
            analysis.Usefulness.Reachable.Contains(recursion.Members[0].Index)
        );
        string range = isLeftRecursive ? ", being left-recursive" : $" up to {sets.K}";
        return $"The grammar is not strong LL(k) for any k{range}: the lookahead "
            + $"{Grammar.Spell(conflict.Lookahead)} selects {choices}.";
    }

    private string Verdict(MethodFit fit) =>
        fit switch
        {
            { Obstacle: { } conflict } =>
                $"no: a {conflict.KindName} conflict on {Grammar[conflict.Terminal].Spelling}",
            { Fits: null } => "unknown: the work passes --max-states or --max-steps",
            { ByPrecedence: true } => "yes, with its precedence lines",
            _ => "yes",
        };

    private IEnumerable<string> Names(IEnumerable<Symbol> symbols) => symbols.Select(symbol => Grammar[symbol].Name);

    private IEnumerable<string> Spellings(BitSet terminals) =>
        Grammar.Members(terminals).Select(terminal => Grammar[terminal].Spelling);

    private string SetOf(IEnumerable<ImmutableArray<Symbol>> words) =>
        StepText.FormatSet(words.Select(word => Grammar.Spell(word)));
}
