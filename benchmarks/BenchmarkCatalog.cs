namespace Parsergen.Benchmarks;

/// <summary>The benchmarks that one value of <c>--only</c> selects. Their inputs are prepared when they run.</summary>
internal sealed record BenchmarkGroup(string Name, Action Run);

/// <summary>Lists the benchmarks for generated inputs, or for a user's file.</summary>
/// <param name="isTimed">If false, the races only check their contenders' answers.</param>
internal sealed class BenchmarkCatalog(bool isTimed)
{
    /// <summary>Lua files are repeated, so that the start of luac's process counts for little.</summary>
    private const int LuaRepeats = 4;

    public BenchmarkGroup[] OnGeneratedInputs() =>
        [
            GroupOf("json", GeneratedJsonRaces),
            GroupOf("arithmetic", GeneratedArithmeticRaces),
            GroupOf("lua", () => ParserRaces.Lua(new Input("made", new GeneratedInputs().Lua(2000)))),
            GroupOf("stream", StreamRaces.All),
            new BenchmarkGroup("repair", () => RepairRate.Print("made", GeneratedLuaFiles())),
            GroupOf("scaling", ParserRaces.Scaling),
            GroupOf("cold", () => [ProcessRaces.ColdStart()]),
            GroupOf("command", () => [ProcessRaces.SmallGrammar()]),
            GroupOf("minimisation", () => [ProcessRaces.Minimisation()]),
        ];

    public BenchmarkGroup[] OnPath(string path)
    {
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        string extension = Directory.Exists(path) ? ".lua" : Path.GetExtension(path);
        return extension switch
        {
            ".json" => [GroupOf("json", () => ParserRaces.Json(new Input(name, File.ReadAllText(path))))],
            ".lua" =>
            [
                GroupOf("lua", () => ParserRaces.Lua(new Input(name, JoinLuaFiles(path)))),
                new BenchmarkGroup("repair", () => RepairRate.Print(name, ReadLuaFiles(path))),
            ],
            ".y" => [GroupOf("command", () => [ProcessRaces.Yacc(path)])],
            ".cfg" => [GroupOf("trees", () => [ProcessRaces.Trees(path)])],
            _ => [],
        };
    }

    private static Race[] GeneratedJsonRaces() =>
        [
            .. ParserRaces.Json(new Input("made", new GeneratedInputs().Json(5000))),
            .. ParserRaces.Json(new Input("small", new GeneratedInputs().Json(1))),
        ];

    private static Race[] GeneratedArithmeticRaces() =>
        [
            ParserRaces.Arithmetic(new Input("made", new GeneratedInputs().Arithmetic(20_000))),
            ParserRaces.Arithmetic(new Input("small", "1 + 2.5 * (30 - 4) / 5")),
        ];

    private static IEnumerable<string> GeneratedLuaFiles() =>
        Enumerable.Range(1, 10).Select(functions => new GeneratedInputs().Lua(functions));

    private static IEnumerable<string> ReadLuaFiles(string path)
    {
        string[] files = Directory.Exists(path)
            ? Directory.GetFiles(path, "*.lua", SearchOption.AllDirectories)
            : [path];
        return files.Order(StringComparer.Ordinal).Select(File.ReadAllText);
    }

    /// <summary>Each file becomes the body of a function, because it may end with a <c>return</c>.</summary>
    private static string JoinLuaFiles(string path)
    {
        string functions = string.Concat(ReadLuaFiles(path).Select(file => $"f = function(...)\n{file}\nend\n"));
        return string.Concat(Enumerable.Repeat(functions, LuaRepeats));
    }

    private BenchmarkGroup GroupOf(string name, Func<IEnumerable<Race>> races) => new(name, () => PrintAll(races()));

    private void PrintAll(IEnumerable<Race> races)
    {
        foreach (Race race in races)
        {
            Timing.Print(race, isTimed);
        }
    }
}
