using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Generators;

/// <summary>MaxDepth means the same for every method and layout, before an error and after one.</summary>
public class DepthTests
{
    // Gives the column at which the input is too deep, or 0.
    private const string Probe = """
        public static class Probe
        {
            public static int Run(string text, int maxDepth)
            {
                var parser = new TestParser { MaxDepth = maxDepth };
                var result = parser.Parse(text);
                if (parser.Validate(text) != result.Success)
                {
                    throw new System.InvalidOperationException("Validate and Parse disagree.");
                }

                return !result.Success && result.Errors[^1].Message.Contains("MaxDepth") ? result.Errors[^1].Column : 0;
            }
        }
        """;

    private static readonly (ParsingMethod Method, Layout Layout)[] Engines =
    [
        (ParsingMethod.Ll1, Layout.Direct),
        (ParsingMethod.Lalr1, Layout.Direct),
        (ParsingMethod.Lalr1, Layout.Packed),
        (ParsingMethod.Lr1, Layout.Direct),
    ];

    [Fact]
    public void In_json_each_open_bracket_is_a_level()
    {
        string grammar = Repository.Read("grammars/json.pg").Replace("%grammar Json", "");
        string[] openings = ["[", "{\"a\":", "[1,", "{\"a\":[],\"b\":"];
        string Nested(int depth, string inside) =>
            string.Concat(Enumerable.Range(0, depth).Select(level => openings[level % 4]))
            + inside
            + string.Concat(Enumerable.Range(0, depth).Reverse().Select(level => "]}"[level % 2]));
        string wide = $"[{string.Join(',', Enumerable.Repeat(Nested(998, "[]"), 3))}]";

        foreach (Func<string, int, int> tooDeepAt in Compile([grammar], Engines))
        {
            foreach (string error in new[] { "", "?" })
            {
                tooDeepAt(error + Nested(999, "[1]"), 1000).ShouldBe(0);
                tooDeepAt(error + wide, 1000).ShouldBe(0);
                string deep = error + Nested(999, "[[7]]");
                tooDeepAt(deep, 1000).ShouldBe(deep.IndexOf('7') + 1);
            }
        }
    }

    [Theory]
    [InlineData("E -> E '+' 'n' | 'n' ;", "n+n+n+n", 0)]
    [InlineData("%left '+'\n%right '^'\nE -> E '+' E | E '^' E | '(' E ')' | 'n' ;", "n+n+n+n+n", 1)]
    [InlineData("%left '+'\n%right '^'\nE -> E '+' E | E '^' E | '(' E ')' | 'n' ;", "n^n^n^(n)", 4)]
    [InlineData("E -> E '+' T | T ;\nT -> T '*' F | F ;\nF -> '(' E ')' | '-' F | 'n' ;", "n+n*(n+n*(--n))", 4)]
    [InlineData("B -> '{' S* '}' ;\nS -> 'n' '=' V ';' ;\nV -> B | 'n' ;", "{n=n;n={n={};};}", 3)]
    [InlineData("L -> 'x' L | ε ;", "xxxxx", 5)]
    public void A_level_opens_once_in_each_recursion_but_left_recursion(string grammar, string input, int depth)
    {
        foreach (Func<string, int, int> tooDeepAt in Compile([grammar], Engines[1..3]))
        {
            Enumerable.Range(1, 9).First(limit => tooDeepAt(input, limit) == 0).ShouldBe(Math.Max(depth, 1));
        }
    }

    [Fact]
    public void Every_engine_stops_at_the_same_token()
    {
        List<string> grammars = RandomGrammars
            .Ebnf.Such(text =>
                Load.TryClean(text, ParsingMethod.Ll1) is { } model
                && Load.TryClean(text, ParsingMethod.Lalr1) is not null
                && Nests(model)
            )
            .Draw(8);
        int stops = 0;

        foreach (
            (string grammar, Func<string, int, int>[] engines) in grammars.Zip(
                Compile(grammars, Engines).Chunk(Engines.Length)
            )
        )
        {
            IEnumerable<string> words = Oracle.Words(Load.Model(grammar).Grammar, 7).Order(StringComparer.Ordinal);
            foreach (string word in words.OrderByDescending(word => word.Length).Take(80))
            {
                for (int limit = 1; limit <= 3; limit++)
                {
                    int column = engines[0](word, limit);
                    stops += column > 0 ? 1 : 0;
                    string message = $"on '{word}' with MaxDepth {limit} and\n{grammar}";
                    engines.Select(engine => engine(word, limit)).ShouldAllBe(found => found == column, message);
                    engines
                        .Select(engine => engine("?" + word, limit))
                        .ShouldAllBe(found => found == (column == 0 ? 0 : column + 1), message);
                }
            }
        }

        stops.ShouldBeGreaterThan(50);
    }

    [Fact]
    public void Every_recursion_but_left_recursion_passes_an_opener() =>
        RandomGrammars
            .Ebnf.Such(text => Load.TryClean(text, ParsingMethod.Lalr1) is not null)
            .Holds(100, text =>
            {
                // Without the states that open a level, no path of the automaton may go round.
                var model = (LrModel)Load.Model(text);
                var paths = new Digraph(model.Table.Rows.Length);
                foreach (
                    LrState state in model.Table.Automaton.States.Where(state =>
                        !model.OpeningStates.Contains(state.Index)
                    )
                )
                {
                    Array.ForEach(state.Targets.ToArray(), target => paths.Add(state.Index, target));
                }

                paths.CyclicComponents().ShouldBeEmpty(text);
            });

    private static bool Nests(ParserModel model) =>
        model.Grammar.Productions.Any(production =>
            model.Definition.Alternatives[production.Alternative].Body.SelfAndDescendants().Any(model.Openers.Contains)
        );

    private static Func<string, int, int>[] Compile(
        List<string> grammars,
        (ParsingMethod Method, Layout Layout)[] engines
    ) =>
        CSharpCompiler.Functions<Func<string, int, int>>(
            [
                .. grammars.SelectMany(text =>
                    engines.Select(engine => (Load.Model(text, engine.Method), engine.Layout))
                ),
            ],
            Probe
        );
}
