using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Tests.Generators;

public sealed class DiagramTests : IDisposable
{
    private const string Hostile = """S -> '<script>&amp;' S | '"\\' | '}]$%' ;""";
    private const string Input = "<script>&amp;}]$%";
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Fact]
    public void An_automaton_reads_from_the_left_with_its_labels_merged_and_its_final_state_doubled()
    {
        XElement svg = Svg("tables", _box.Write("a.fa", "initial p\nfinal q\np a -> q\np b -> q\nq c -> p"));

        XElement State(string name) => svg.Elements().Single(group => group.Value == name);
        Texts(svg).ShouldBe(["p", "q", "a, b", "c"], ignoreOrder: true);
        (State("p").Elements().Count(), State("q").Elements().Count()).ShouldBe((2, 3));
        ((double)State("p").Elements().Last().Attribute("x")!).ShouldBeLessThan(
            (double)State("q").Elements().Last().Attribute("x")!
        );
    }

    [Fact]
    public void No_two_states_or_labels_overlap() =>
        Gen.Select(Gen.Int[0, 5], Gen.Int[0, 5])
            .HashSet[1, 12]
            .Holds(25, edges =>
            {
                var part = new Graph.Part(
                    Title: null,
                    [.. Enumerable.Range(0, 6).Select(state => new Graph.Node([$"q{state}"], state == 0, state == 5))],
                    [.. edges.Select(edge => new Graph.Edge(edge.Item1, edge.Item2, "a, b"))]
                );

                Glyph[] glyphs =
                [
                    .. GraphLayout
                        .Draw(part, Limits.Default)
                        .Glyphs.Select(glyph => glyph with { Size = Glyph.Measure(glyph.Lines) }),
                ];

                glyphs
                    .SelectMany(
                        (one, at) =>
                            glyphs
                                .Take(at)
                                .Where(other =>
                                    Math.Abs(one.Centre.X - other.Centre.X) < (one.Size.X + other.Size.X) / 2
                                    && Math.Abs(one.Centre.Y - other.Centre.Y) < (one.Size.Y + other.Size.Y) / 2
                                )
                    )
                    .ShouldBeEmpty();
            });

    [Theory]
    [InlineData("parse", "--text", Input)]
    [InlineData("tables", "--draw", "parser")]
    [InlineData("tables", "--draw", "lexer")]
    [InlineData("convert", "--to", "rtn")]
    [InlineData("convert", "--to", "pda")]
    [InlineData("convert", "--to", "railroad")]
    public void A_grammar_s_text_stays_text(string command, string option, string value)
    {
        string[] line = [command, _box.Write("g.pg", Hostile), option, value];

        Texts(Svg(line)).ShouldContain(text => text.Contains("<script>&amp;"));
        string latex = _box.Run([.. line, "--format", "latex"]).Output;
        latex.ShouldMatch(@"\\begin\{(tikzpicture|forest)\}");
        latex.ShouldContain(@"\$\%");
        latex.ShouldNotMatch(@"(?<!\\)&amp");
        if (value != "railroad")
        {
            string dot = _box.Run([.. line, "--format", "dot"]).Output;
            dot.ShouldContain("<script>&amp;amp;");
            dot.Split('\n')
                .Where(statement => statement.Contains("label="))
                .ShouldAllBe(statement => Regex.IsMatch(statement, """^[^"]*label="([^"\\]|\\.)*"[^"]*$"""));
        }
    }

    [Fact]
    public void A_tree_s_leaves_are_drawn_in_order() =>
        Svg("parse", _box.Write("g.cfg", "S -> a S b | c"), "--text", "acb")
            .Descendants()
            .Where(text => text.Name.LocalName == "text" && text.Value != "S")
            .OrderBy(text => (double)text.Attribute("x")!)
            .Select(text => text.Value)
            .ShouldBe(["a", "c", "b"]);

    [Fact]
    public void A_picture_that_is_too_large_names_its_limit()
    {
        Outcome outcome = _box.Run("convert", "re:(a+b)*abb", "--to", "dfa", "--format", "svg", "--max-drawn", "5");

        (outcome.Status, outcome.Output).ShouldBe((3, ""));
        outcome.Error.ShouldContain("--max-drawn");
    }

    private static string[] Texts(XElement svg) =>
        [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];

    private XElement Svg(params string[] line) => XElement.Parse(_box.Run([.. line, "--format", "svg"]).Output);
}
