using System.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Benchmarks;

/// <summary>Drops or adds one token at random in Lua files, and counts the errors that come of it.</summary>
internal static class RepairRate
{
    private const int EditsPerFile = 100;

    public static void Print(string name, IEnumerable<string> files)
    {
        var random = new Random(1);
        var parser = new LuaParser();
        List<(int Errors, double Time)> cases = [];
        foreach (string text in files)
        {
            Token<LuaTokenKind>[] tokens = parser.Parse(text) is { Success: true, Value: var tree }
                ? [.. tree.DescendantTokens()]
                : [];
            for (int edit = 0; edit < EditsPerFile && tokens.Length > 0; edit++)
            {
                TextSpan span = tokens[random.Next(tokens.Length)].Span;
                string broken =
                    edit % 2 == 0
                        ? $"{text[..span.Start]} {text[span.End..]}"
                        : text.Insert(span.Start, $" {tokens[random.Next(tokens.Length)]} ");
                long start = Stopwatch.GetTimestamp();
                if (parser.Parse(broken) is { Success: false } result)
                {
                    cases.Add((result.Errors.Count, Stopwatch.GetElapsedTime(start).TotalMilliseconds));
                }
            }
        }

        Console.WriteLine($"\nRepair, {name}\n");
        PrintSummary(cases);
    }

    private static void PrintSummary(List<(int Errors, double Time)> cases)
    {
        if (cases is [])
        {
            Console.WriteLine("No edit broke a file.");
            return;
        }

        int withOneError = cases.Count(edit => edit.Errors == 1);
        double[] times = [.. cases.Select(edit => edit.Time).Order()];
        double median = times[times.Length / 2];
        Console.WriteLine($"{cases.Count} edits broke a file, and {withOneError} of them gave exactly one error.");
        Console.WriteLine($"Parsing with repair took {median:F1} ms at the median, and {times[^1]:F0} ms at most.");
    }
}
