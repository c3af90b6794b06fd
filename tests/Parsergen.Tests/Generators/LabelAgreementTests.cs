using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp;
using Parsergen.Runtime;

namespace Parsergen.Tests.Generators;

/// <summary>
/// Labels, spans and the values of actions in every engine, on grammars with types, soft keywords and modes. They must
/// be those of the parse that the engine's own trace shows.
/// </summary>
public partial class LabelAgreementTests
{
    private const string Tokens = """
        %using Parsergen.Tests.Support
        %skip  Space /\s+/
        %skip  Open  '(' %in Default Comment %push Comment
        %skip  Close ')' %in Comment %pop
        %skip  Rest  /[^()]/ %in Comment
        %more  Begin '«' %push Quoted
        %token c     /[^»]*»/ %in Quoted %pop
        %token n     /[n-z]/
        %soft  n 'a' 'b'

        """;

    private const string Probe = """
        public static class Probe
        {
            public static (string? Tree, global::Parsergen.Runtime.ParseTrace Trace) Run(string text)
            {
                var parser = new TestParser();
                var result = parser.Parse(text);
                if ((object?)result.Value is global::Parsergen.Runtime.SyntaxNode<TestTokenKind> root && result.Success)
                {
                    global::Parsergen.Tests.Support.TreeChecks.WaysOfReadingAgree(root);
                    global::Parsergen.Tests.Support.LabelText.CheckSpans(root);
                }

                string? tree = result.Success ? string.Concat(global::Parsergen.Tests.Support.LabelText.Items<TestTokenKind>(result.Value)) : null;
                return (tree, parser.Trace(text));
            }
        }
        """;

    /// <summary>
    /// Every symbol has one of a few labels, so that labels name several things and stand side by side.
    /// </summary>
    private static readonly Gen<string> Symbol = Gen.Select(
        Gen.OneOf("n", "n", "n", "'a'", "'a'", "'b'", "c", "S", "A", "B"),
        Gen.Int[1, 3],
        (symbol, number) => $"({(symbol is "S" or "A" or "B" ? symbol.ToLowerInvariant() : "t")}{number}:{symbol})"
    );

    private static readonly Gen<string> Grammars = Gen.Select(
        RandomGrammars.EbnfOver(Symbol),
        Gen.Bool.Array[3],
        (rules, typed) =>
            Tokens + string.Concat(rules.Split('\n').Zip(typed, (rule, hasType) => hasType ? Typed(rule) : rule + "\n"))
    );

    [GeneratedRegex(@"\w\d(?=:)")]
    private static partial Regex LabelName { get; }

    [Theory]
    [InlineData(ParsingMethod.Ll1, Layout.Direct)]
    [InlineData(ParsingMethod.Lalr1, Layout.Direct)]
    [InlineData(ParsingMethod.Lalr1, Layout.Packed)]
    [InlineData(ParsingMethod.Lr1, Layout.Direct)]
    public void Labels_and_values_follow_the_parse(ParsingMethod method, Layout layout)
    {
        List<ParserModel> models = Grammars
            .Such(text => IsWorthTrying(text, method))
            .Draw(10)
            .ConvertAll(text => Load.Model(text, method));
        var probes = CSharpCompiler.Functions<Func<string, (string?, ParseTrace)>>(
            [.. models.Select(model => (model, layout))],
            Probe
        );
        int readAsNames = 0;

        foreach ((ParserModel model, Func<string, (string?, ParseTrace)> probe) in models.Zip(probes))
        {
            foreach (string word in Oracle.Words(model.Grammar, 5).Order(StringComparer.Ordinal).Take(60))
            {
                (string text, TextSpan[] spans) = WithSkippedText(word);
                (string? tree, ParseTrace trace) = probe(text);
                (tree is null).ShouldBe(trace.Error is not null);
                if (tree is null)
                {
                    // The keyword has won where only a name would fit.
                    continue;
                }

                HashSet<int> names = KeywordsReadAsNames(model, trace);
                readAsNames += names.Count;
                IEnumerable<Symbol> terminals = word.Select(
                    (letter, at) => model.Grammar.Named(names.Contains(at) ? "n" : $"{letter}")
                );

                new LabelOracle(model, [.. terminals.Zip(spans)])
                    .Trees()
                    .ShouldBe([tree], $"on '{text}' with\n{model.Definition.File.Text}");
            }
        }

        readAsNames.ShouldBeGreaterThan(50);
    }

    [Theory]
    [InlineData("C -> Name alias:Name? descending:'desc'? ;", "a desc", "(C descending=[2+4])")]
    [InlineData("C -> Name alias:Name? descending:'desc'? ;", "a desc desc", "(C alias=[2+4] descending=[7+4])")]
    [InlineData("C -> names:Name+ descending:'desc'? ;", "desc a desc", "(C descending=[7+4] names=[0+4, 5+1])")]
    [InlineData("C -> (name:Name | keyword:'desc') ;", "desc", "(C keyword=[0+4])")]
    [InlineData("C -> name:Name? keyword:'desc'? ;", "desc", "(C keyword=[0+4])")]
    public void A_label_names_a_soft_keyword_as_the_parser_read_it(string rule, string input, string labels) =>
        CSharpCompiler
            .Evaluate(
                $"%skip Space / /\n%token Name /[a-z]+/\n%soft Name 'desc'\n{rule}",
                $"string.Concat(Parsergen.Tests.Support.LabelText.Items<TestTokenKind>(new TestParser().Parse(\"{input}\").Value))"
            )
            .ShouldBe(labels);

    [Theory]
    [InlineData("S -> a:'x'? b:'x'? ;", "a:'x'", "b:'x'")]
    [InlineData("S -> 'y' (a:'x' | b:'x') ;", "'y' a:'x'", "'y' b:'x'")]
    [InlineData("S -> ('x' | b:'x')+ ;", "'x'", "b:'x'")]
    [InlineData("S<int> -> 'y' a:A? b:A? { 1 } ;\nA -> 'x' ;", "'y' a:A", "'y' b:A")]
    public void Ambiguous_labels_get_a_warning_that_shows_both_ways(string grammar, string used, string other)
    {
        using var box = new Sandbox();

        Outcome outcome = box.Run("check", box.Write("g.pg", grammar));

        outcome.Status.ShouldBe(0);
        outcome.Error.ShouldContain("warning PG1305");
        outcome.Error.ShouldMatch($@"are read as +{Regex.Escape(used)}\n.*as well be +{Regex.Escape(other)}\n");
    }

    [Theory]
    [InlineData("S -> a:'x' b:'x'? ;")]
    [InlineData("S -> a:'x'? a:'x'? ;")]
    [InlineData("S -> 'x'? 'x'? a:'y' ;")]
    [InlineData("S -> first:'x' (',' others:'x')* last:'x' ;")]
    [InlineData("%token N /n/\n%soft N 'k'\nS -> a:N? b:'k'? ;")]
    public void Labels_that_the_children_decide_get_no_warning(string grammar) =>
        Load.Diagnostics(grammar).ShouldBeEmpty();

    private static string Typed(string rule)
    {
        // A bar outside all brackets separates two alternatives.
        var alternatives = new List<StringBuilder> { new() };
        int depth = 0;
        foreach (char letter in rule["S ->".Length..^1])
        {
            depth += letter == '(' ? 1 : 0;
            depth -= letter == ')' ? 1 : 0;
            if (letter == '|' && depth == 0)
            {
                alternatives.Add(new StringBuilder());
            }
            else
            {
                alternatives[^1].Append(letter);
            }
        }

        return $"{rule[0]}<string> -> {string.Join(" | ", alternatives.Select(body => WithAction(rule[0], $"{body}")))} ;\n";
    }

    private static string WithAction(char rule, string body)
    {
        IEnumerable<string> labels = LabelName.Matches(body).Select(label => $", (\"{label}\", {label})").Distinct();
        return $"{body} {{ LabelText.OfAction<TestTokenKind>(\"{rule}\"{string.Concat(labels)}) }}";
    }

    private static bool IsWorthTrying(string text, ParsingMethod method) =>
        Load.TryClean(text, method) is { } model
        && Oracle.Words(model.Grammar, 3).Count >= 8
        && !Load.Diagnostics(text).Any(found => found.StartsWith("PG1305", StringComparison.Ordinal));

    private static (string Text, TextSpan[] Spans) WithSkippedText(string word)
    {
        string[] gaps = ["\n ", "", " (é (🚀))", " "];
        var text = new StringBuilder();
        var spans = new TextSpan[word.Length];
        foreach ((int at, char letter) in word.Index())
        {
            string token = letter == 'c' ? "«(語»" : $"{letter}";
            text.Append(gaps[at % gaps.Length]);
            spans[at] = new TextSpan(text.Length, token.Length);
            text.Append(token);
        }

        return (text + " ", spans);
    }

    /// <summary>The numbers of the tokens for which the trace uses a production that makes a keyword a name.</summary>
    private static HashSet<int> KeywordsReadAsNames(ParserModel model, ParseTrace trace)
    {
        HashSet<int> names = [];
        int read = 0;
        foreach (TraceStep step in trace.Steps)
        {
            read += step.Action is TraceAction.Shift or TraceAction.Match ? 1 : 0;
            if (step.Rule is { } number && model.Grammar.AllProductions[number - 1].ReadsKeywordAsName)
            {
                names.Add(step.Action == TraceAction.Reduce ? read - 1 : read);
            }
        }

        return names;
    }
}
