namespace Parsergen.Benchmarks;

/// <summary><c>ParseEach</c> against <c>Parse</c>, on an input that is in memory.</summary>
internal static class StreamRaces
{
    private const int LineCount = 20_000;

    public static Race[] All() =>
        [
            Log(new Input("access log", new GeneratedInputs().AccessLog(LineCount))),
            Records(new Input("JSON records", new GeneratedInputs().JsonRecords(LineCount / 2))),
            Records(
                new Input(
                    "JSON numbers",
                    string.Concat(Enumerable.Range(0, 10 * LineCount).Select(number => $"{number}\n"))
                )
            ),
        ];

    private static Race Log(Input input)
    {
        var parser = new AccessLogParser();
        return Of(
            input,
            () => parser.Parse(input.Bytes).Value.ChildNodes().Count(),
            () => parser.ParseEach(new MemoryStream(input.Bytes)).Count(item => item.Success),
            () => parser.Parse(input.Bytes).Success
        );
    }

    private static Race Records(Input input)
    {
        var parser = new JsonRecordsParser();
        return Of(
            input,
            () => parser.Parse(input.Bytes).Value.Values.Count,
            () => parser.ParseEach(new MemoryStream(input.Bytes)).Count(item => item.Success),
            () => parser.Parse(input.Bytes).Success
        );
    }

    /// <summary>The first two contenders both get the node of each item. The third gets only the root.</summary>
    private static Race Of(Input input, Func<int> parse, Func<int> parseEach, Func<bool> parseAlone)
    {
        int lineCount = input.Text.Count('\n');
        return new Race(
            $"Stream, {input.Name}",
            input.Bytes.Length,
            Contender.Of("ParseEach", parseEach, count => count == lineCount),
            Contender.Of("Parse, and each item", parse, count => count == lineCount),
            Contender.Of("Parse alone", parseAlone, success => success)
        );
    }
}
