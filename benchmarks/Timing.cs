using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Parsergen.Benchmarks;

/// <summary>Times the contenders of a race with BenchmarkDotNet, in this process.</summary>
public class Timing
{
    private const int Rounds = 7;

    /// <summary>A change of the heap's size that is no larger than this is not shown.</summary>
    private const long KeptBytesNoise = 20_000;

    public static Contender[] Entered { get; private set; } = [];

    [ParamsSource(nameof(Entered))]
    public Contender? Contender { get; set; }

    [Benchmark]
    public void Run() => Contender!.Run();

    /// <summary>Prints a race as a table in Markdown.</summary>
    /// <exception cref="InvalidDataException">A contender gives a wrong answer.</exception>
    internal static void Print(Race race, bool timed)
    {
        Entered = [.. race.Contenders.OfType<Contender>()];
        if (Array.Find(Entered, contender => !contender.Check()) is { } wrong)
        {
            throw new InvalidDataException($"{race.Work}: {wrong} gives a wrong answer.");
        }

        Console.WriteLine($"\n{race.Work}{(race.Bytes == 0 ? "" : $", {race.Bytes:N0} bytes")}");
        if (!timed)
        {
            return;
        }

        Dictionary<Contender, double> times = Times(race);
        Console.WriteLine(
            "\n| | Time | MB/s | Times the first | Bytes allocated | Bytes kept |\n|---|--:|--:|--:|--:|--:|"
        );
        foreach (Contender contender in Entered)
        {
            double time = times[contender];
            string speed = race.Bytes == 0 ? "" : $"{race.Bytes * 1e3 / time:N0}";
            double ratio = time / times[Entered[0]];
            string memory = race.Runs is null ? FormatMemoryCells(contender) : "| |";
            Console.WriteLine($"| {contender} | {FormatTime(time)} | {speed} | {FormatRatio(ratio)} | {memory}");
        }
    }

    private static string FormatRatio(double ratio) => ratio < 0.1 ? $"{ratio:N4}" : $"{ratio:N2}";

    private static string FormatTime(double nanoseconds) =>
        nanoseconds < 1e5 ? $"{nanoseconds:N0} ns" : $"{nanoseconds / 1e6:N2} ms";

    private static string FormatMemoryCells(Contender contender)
    {
        long allocated = AllocatedBy(contender);
        long kept = contender.Kept();
        string keptCell = kept > KeptBytesNoise ? $"{kept:N0}" : "";
        return $"{allocated:N0} | {keptCell} |";
    }

    // The contenders take turns, because a shared machine's speed drifts. In this process, each turn is a batch of runs
    // that is long enough to pay for its own garbage. The best batch would be the one with the fewest collections, so
    // the median counts. For whole processes, noise only adds time, so the best run counts.
    private static Dictionary<Contender, double> Times(Race race)
    {
        Job job = race.Runs is not null
            ? Job.Default.WithStrategy(RunStrategy.ColdStart).WithIterationCount(1)
            : Job
                .Default.WithWarmupCount(1)
                .WithIterationCount(1)
                .WithIterationTime(TimeInterval.FromMilliseconds(250))
                .WithUnrollFactor(1);
        ManualConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job.WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromHours(1), logOutput: false)))
            .AddLogger(NullLogger.Instance)
            .WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Shell.Scratch);
        return Enumerable
            .Range(0, race.Runs ?? Rounds)
            .SelectMany(_ => BenchmarkRunner.Run<Timing>(config).Reports)
            .GroupBy(
                report => (Contender)report.BenchmarkCase.Parameters[nameof(Contender)],
                report => report.ResultStatistics!.Min
            )
            .ToDictionary(
                rounds => rounds.Key,
                rounds => race.Runs is null ? rounds.Order().ElementAt(Rounds / 2) : rounds.Min()
            );
    }

    // BenchmarkDotNet's own count includes its other threads, so it is never 0.
    private static long AllocatedBy(Contender contender)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        contender.Run();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
