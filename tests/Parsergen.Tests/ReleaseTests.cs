using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Parsergen.Tests;

/// <summary>What earlier releases generated, wrote and answered still works. See tests/Released/README.md.</summary>
public class ReleaseTests
{
    private const string Released = "tests/Released/";
    private const string GeneratedSuffix = ".g.cs";

    public static TheoryData<string> GeneratedFiles => [.. KeptFiles("*" + GeneratedSuffix)];

    public static TheoryData<string> AnswerFiles => [.. KeptFiles("*.json")];

    [Theory]
    [InlineData("0.1.0", "82649b15eeae44354f72ba7907b1ffe502097360131c507723f99bb830565959")]
    public void The_kept_files_are_unchanged(string release, string checksum)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string path in KeptFiles("*").Where(path => path.StartsWith(release + "/", StringComparison.Ordinal)))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(path));
            hash.AppendData(File.ReadAllBytes(FullPath(path)));
        }

        Convert.ToHexStringLower(hash.GetHashAndReset()).ShouldBe(checksum);
    }

    [Theory]
    [MemberData(nameof(GeneratedFiles))]
    public void Code_that_a_release_generated_runs_on_this_runtime(string path) =>
        ProgramsShouldPrintWhatTheyDid(FolderOf(path), File.ReadAllText(FullPath(path)));

    [Theory]
    [MemberData(nameof(GeneratedFiles))]
    public void Programs_written_against_a_release_run_on_code_generated_today(string path)
    {
        string grammar = Directory.GetFiles(FolderOf(path), "*.pg").Single();
        string variant = Path.GetFileName(path)[..^GeneratedSuffix.Length];
        string option = variant is "direct" or "packed" ? "--layout" : "--parser";
        using var box = new Sandbox();

        Outcome outcome = box.Run("generate", grammar, "--namespace", "Released", option, variant);

        outcome.Status.ShouldBe(0, outcome.Error);
        string parser = box.Read($"{Path.GetFileNameWithoutExtension(grammar)}Parser{GeneratedSuffix}");
        ProgramsShouldPrintWhatTheyDid(FolderOf(path), parser);
    }

    // These tables do not say where levels open, so the runtime estimates the depth.
    [Theory]
    [InlineData("0.1.0/Parsers/Trees/ll1.g.cs")]
    [InlineData("0.1.0/Parsers/Trees/packed.g.cs")]
    public void Code_from_the_first_release_keeps_to_MaxDepth_after_an_error(string path)
    {
        const string Program = """
            internal static class Program
            {
                public static bool HasTree(string text) => new Released.ShapesParser { MaxDepth = 20 }.Parse(text).Value is not null;
            }
            """;
        Func<string, bool> hasTree = CSharpCompiler
            .Build([File.ReadAllText(FullPath(path)), Program])
            .GetType("Program")!
            .GetMethod("HasTree")!
            .CreateDelegate<Func<string, bool>>();
        static string Nested(int depth) =>
            new StringBuilder("?").Insert(1, "group {", depth).Append('}', depth).ToString();

        hasTree(Nested(10)).ShouldBeTrue();
        hasTree(Nested(200)).ShouldBeFalse();
    }

    [Theory]
    [MemberData(nameof(AnswerFiles))]
    public void A_file_from_a_release_gives_the_same_answers(string path)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        using var box = new Sandbox();
        box.Write(name, File.ReadAllBytes(Path.Combine(FolderOf(path), name)));
        using var commands = JsonDocument.Parse(File.ReadAllText(FullPath(path)));

        foreach (JsonElement command in commands.RootElement.EnumerateArray())
        {
            string[] arguments = command.GetProperty("arguments").Deserialize<string[]>()!;
            Outcome outcome = box.Run([.. arguments, "--format", "json"]);

            outcome.Status.ShouldBe(command.GetProperty("status").GetInt32(), outcome.Error);
            ShouldInclude(outcome.Json, command.GetProperty("answer"), string.Join(' ', arguments) + ": $");
        }
    }

    private static void ProgramsShouldPrintWhatTheyDid(string folder, string parser)
    {
        string[] programs =
        [
            .. Directory
                .GetFiles(folder, "*.cs")
                .Where(path => !path.EndsWith(GeneratedSuffix, StringComparison.Ordinal)),
        ];
        programs.ShouldNotBeEmpty();
        Assembly assembly = CSharpCompiler.Build([parser, .. programs.Select(File.ReadAllText)]);
        foreach (string program in programs)
        {
            using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
            assembly.GetType(Path.GetFileNameWithoutExtension(program))!.GetMethod("Run")!.Invoke(null, [output]);

            output.ToString().ShouldBe(File.ReadAllText(Path.ChangeExtension(program, ".txt")), program);
        }
    }

    /// <summary>The values must be equal, except that an object may have gained keys.</summary>
    private static void ShouldInclude(JsonElement actual, JsonElement expected, string place)
    {
        actual.ValueKind.ShouldBe(expected.ValueKind, place);
        switch (expected.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (JsonProperty property in expected.EnumerateObject())
                {
                    actual
                        .TryGetProperty(property.Name, out JsonElement value)
                        .ShouldBeTrue($"{place}.{property.Name}");
                    ShouldInclude(value, property.Value, $"{place}.{property.Name}");
                }

                break;
            case JsonValueKind.Array:
                actual.GetArrayLength().ShouldBe(expected.GetArrayLength(), place);
                foreach ((int index, JsonElement item) in expected.EnumerateArray().Index())
                {
                    ShouldInclude(actual[index], item, $"{place}[{index}]");
                }

                break;
            default:
                actual.ToString().ShouldBe(expected.ToString(), place);
                break;
        }
    }

    private static IEnumerable<string> KeptFiles(string pattern) =>
        Repository
            .Files(pattern)
            .Where(path => path.StartsWith(Released, StringComparison.Ordinal))
            .Select(path => path[Released.Length..]);

    private static string FullPath(string path) => Path.Combine(Repository.Root, Released, path);

    private static string FolderOf(string path) => Path.GetDirectoryName(FullPath(path))!;
}
