using System.Globalization;

namespace Parsergen.Benchmarks;

internal static class Program
{
    private const int Success = 0;
    private const int WrongAnswer = 1;
    private const int WrongUsage = 2;

    private const string CheckOption = "--check";
    private const string OnlyOption = "--only=";

    private const string Usage = """
        Usage: [--only=WORD] [--check] [PATH...]
          PATH     A .json, .lua or .y file, a folder of .lua files, or NLTK's atis.cfg. With none, inputs are made.
          --only   json, arithmetic, lua, stream, repair, scaling, cold, command, trees or minimisation
          --check  Only check that every contender gives the right answer
        """;

    public static int Main(string[] arguments)
    {
        // The cold start benchmark times this program itself, with these arguments.
        if (arguments is ["--first-parse", string name])
        {
            return ProcessRaces.FirstParses[name]() ? Success : WrongAnswer;
        }

        return RunGroups(arguments);
    }

    private static int RunGroups(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        string? only = Array.Find(arguments, word => word.StartsWith(OnlyOption, StringComparison.Ordinal));
        string[] paths = [.. arguments.Where(word => word != CheckOption && word != only).Select(Path.GetFullPath)];
        var catalog = new BenchmarkCatalog(isTimed: !arguments.Contains(CheckOption));
        IEnumerable<BenchmarkGroup> all = paths is [] ? catalog.OnGeneratedInputs() : paths.SelectMany(catalog.OnPath);
        BenchmarkGroup[] chosen = [.. all.Where(group => only is null || only == OnlyOption + group.Name)];
        if (chosen is [] || !paths.All(Path.Exists))
        {
            Console.Error.WriteLine(Usage);
            return WrongUsage;
        }

        try
        {
            foreach (BenchmarkGroup group in chosen)
            {
                group.Run();
            }

            return Success;
        }
        catch (InvalidDataException wrongAnswer)
        {
            Console.Error.WriteLine(wrongAnswer.Message);
            return WrongAnswer;
        }
    }
}
