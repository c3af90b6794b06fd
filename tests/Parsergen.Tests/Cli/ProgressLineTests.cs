using System.Text;
using Microsoft.Extensions.Time.Testing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Streams;

namespace Parsergen.Tests.Cli;

public class ProgressLineTests
{
    [Fact]
    public void Work_shows_after_a_quiet_second_and_leaves_no_trace()
    {
        var time = new FakeTimeProvider();
        using var terminal = new MemoryStream();
        string Shown() =>
            Encoding
                .UTF8.GetString(terminal.ToArray())
                .Split('\r', StringSplitOptions.RemoveEmptyEntries)
                .LastOrDefault("")
                .TrimEnd();
        string ShownAfter(double seconds)
        {
            time.Advance(TimeSpan.FromSeconds(seconds));
            return Shown();
        }

        using (var line = new ProgressLine(terminal, time))
        {
            new Limits { Progress = line.Progress }.CheckStates("the automaton", 1200);
            ShownAfter(0.9).ShouldBe("");
            ShownAfter(0.3).ShouldBe("1 s: working on the automaton, 1,200 states");
            line.Hide(mayReturn: true);
            ShownAfter(0.5).ShouldBe("");
            ShownAfter(1).ShouldStartWith("2 s");
        }

        Shown().ShouldBe("");
    }
}
