using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli;
using Parsergen.Generators.CSharp;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Cli;

/// <summary>The README and the docs tell the truth.</summary>
public partial class DocumentationTests
{
    public static TheoryData<string> Pages => [.. Repository.Files("*.md")];

    [GeneratedRegex(
        @"(`(?<file>[\w.-]+)`:\n\n)?```(?<kind>\w*)\n(?<body>.*?)^```\n",
        RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex Fence { get; }

    [GeneratedRegex(@"^\$ parsergen (?<line>.*)\n(?<output>((?!\$ parsergen ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command { get; }

    [GeneratedRegex("\"(?<word>[^\"]*)\"|'(?<word>[^']*)'|(?<word>\\S+)")]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"\]\((?!https:)(?<path>[^)#]+)")]
    private static partial Regex Link { get; }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_s_commands_print_what_it_shows_and_its_links_lead_somewhere(string page)
    {
        using Sandbox box = WithGrammars();
        string text = Repository.Read(page);
        foreach (GroupCollection block in Fence.Matches(text).Select(match => match.Groups))
        {
            if (block["file"].Success)
            {
                box.Write(block["file"].Value, block["body"].Value);
            }
            else if (block["kind"].Value == "console")
            {
                ShouldRunAsShown(box, block["body"].Value);
            }
        }

        Link.Matches(text)
            .Select(link => Path.Combine(Repository.Root, page, "..", link.Groups["path"].Value))
            .ShouldAllBe(path => Path.Exists(Path.GetFullPath(path)));
    }

    [Fact]
    public void Every_example_in_the_help_runs()
    {
        using Sandbox box = WithGrammars();
        box.Write("global.json", Repository.Read("global.json"));
        foreach (string example in CommandLine.Verbs.SelectMany(verb => verb.Examples))
        {
            box.Run(Split(example)).Status.ShouldBeInRange(0, 1, example);
        }
    }

    [Fact]
    public void Every_command_notation_and_method_is_in_the_manual()
    {
        string manual = Repository.Read("docs/command-line.md") + Repository.Read("docs/tables.md");
        IEnumerable<string> keywords =
        [
            .. CommandLine.Verbs.Select(verb => verb.Name),
            .. Enum.GetNames<Notation>().Select(name => name.ToLowerInvariant()),
            .. Enum.GetValues<ParsingMethod>().Select(method => method.Keyword),
        ];

        keywords.Where(keyword => !Regex.IsMatch(manual, $"`{keyword}[` ]")).ShouldBeEmpty();
    }

    [Fact]
    public void Every_diagnostic_code_is_listed() =>
        Regex
            .Matches(Repository.Read("docs/diagnostics.md"), @"(?<=^\| PG)\d+", RegexOptions.Multiline)
            .Select(code => (DiagnosticCode)int.Parse(code.Value, CultureInfo.InvariantCulture))
            .ShouldBe(Enum.GetValues<DiagnosticCode>());

    [Fact]
    public void The_tutorial_s_program_compiles_against_its_grammar()
    {
        Dictionary<string, string> files = Fence
            .Matches(Repository.Read("docs/tutorial.md"))
            .Where(block => block.Groups["file"].Success)
            .ToDictionary(block => block.Groups["file"].Value, block => block.Groups["body"].Value);
        string parser = CSharpGenerator.Generate(
            Load.Model($"%grammar Tiny\n{files["Tiny.pg"]}"),
            new GeneratorOptions { Namespace = "Tiny" }
        );
        // The compiler here makes libraries, which cannot have top-level statements.
        CSharpCompiler.Problems(parser, files["Program.cs"]).Select(problem => problem.Id).ShouldBe(["CS8805"]);
    }

    private static void ShouldRunAsShown(Sandbox box, string session)
    {
        Command.Matches(session).Sum(command => command.Length).ShouldBe(session.Length, session);
        foreach (GroupCollection command in Command.Matches(session).Select(match => match.Groups))
        {
            Outcome outcome = box.Run(Split(command["line"].Value));
            IEnumerable<string> lines = command["output"]
                .Value.Split('\n')
                .SkipLast(1)
                .Select(line => line == "…" ? "(.*\n)*" : Regex.Escape(line + "\n"));
            (outcome.Error + outcome.Output).ShouldMatch($@"\A{string.Concat(lines)}\z", command["line"].Value);
        }
    }

    private static string[] Split(string line) => [.. Word.Matches(line).Select(word => word.Groups["word"].Value)];

    private static Sandbox WithGrammars()
    {
        var box = new Sandbox();
        foreach (
            string path in Repository.Files("*").Where(path => path.StartsWith("grammars/", StringComparison.Ordinal))
        )
        {
            box.Write(path, Repository.Read(path));
        }

        return box;
    }

    [Fact]
    public void The_editors_grammar_knows_every_keyword()
    {
        string[] patterns =
        [
            .. Regex
                .Matches(Repository.Read("editors/parsergen/parsergen.tmLanguage.json"), @"%\(\?:[a-z|-]+\)")
                .Select(match => $"^{match.Value}$"),
        ];
        string[] keywords =
        [
            .. Regex
                .Matches(Repository.Read("src/GrammarDsl/Pg/Antlr/PgLexer.g4"), "(?<=')%[a-z-]+")
                .Select(match => match.Value),
        ];

        keywords.ShouldContain("%token");
        keywords.ShouldAllBe(keyword => patterns.Any(pattern => Regex.IsMatch(keyword, pattern)));
    }
}
