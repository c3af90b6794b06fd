using System.Collections.Concurrent;

namespace Parsergen.Tests;

/// <summary>The rules of docs/architecture.md on which folder may use which.</summary>
public class FolderTests
{
    private static readonly ConcurrentDictionary<string, FileUse[]> UsesByProject = new();

    [Theory]
    [InlineData("Runtime")]
    [InlineData("Analysis")]
    [InlineData("GrammarDsl")]
    [InlineData("Generators")]
    [InlineData("Cli")]
    public void No_folder_is_in_a_cycle(string project)
    {
        FileUse[] uses = UsesIn(project);

        uses.ShouldNotBeEmpty();
        FolderCycles.In(uses).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Core", "Compiler")]
    [InlineData("Core", "Toolkit")]
    [InlineData("Compiler", "Toolkit")]
    public void A_lower_part_of_the_analysis_does_not_know_a_higher_one(string lower, string higher)
    {
        FileUse[] uses = UsesIn("Analysis");

        uses.ShouldContain(use => IsIn(use.From, higher) && IsIn(use.To, lower));
        uses.Where(use => IsIn(use.From, lower) && IsIn(use.To, higher)).ShouldBeEmpty();
    }

    [Fact]
    public void A_cycle_is_found_though_its_folders_share_a_namespace_and_no_type_is_named()
    {
        var project = new SourceProject(
            "Example",
            [
                ("src/A/Deep/One.cs", "static class One { public static int Twice(this int x) => x.Half() * 4; }"),
                ("src/B/Two.cs", "static class Two { public static int Half(this int x) => x / 2; }"),
                ("src/B/Three.cs", "static class Three { public static int Six() => 3.Twice(); }"),
            ]
        );

        FolderCycles
            .In(project.Uses())
            .ShouldBe(["src/A -> src/B, as src/A/Deep/One.cs uses Half\nsrc/B -> src/A, as src/B/Three.cs uses Twice"]);
    }

    [Fact]
    public void A_folder_and_its_subfolder_can_be_a_cycle()
    {
        FileUse down = new("src/A/One.cs", "Two", "src/A/B/Two.cs");
        FileUse up = new("src/A/B/Two.cs", "Three", "src/A/Three.cs");

        FolderCycles.In([down]).ShouldBeEmpty();
        FolderCycles.In([down, up]).ShouldHaveSingleItem().ShouldStartWith("src/A/*.cs -> src/A/B,");
    }

    private static bool IsIn(string path, string part) =>
        path.StartsWith($"src/Analysis/{part}/", StringComparison.Ordinal);

    private static FileUse[] UsesIn(string project) =>
        UsesByProject.GetOrAdd(project, _ =>
            SourceProject.Read(project, project == "Cli" ? "parsergen" : $"Parsergen.{project}").Uses()
        );
}
