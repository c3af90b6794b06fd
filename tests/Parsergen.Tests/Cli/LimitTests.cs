using Parsergen.Cli.Invoking;

namespace Parsergen.Tests.Cli;

public sealed class LimitTests : IDisposable
{
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData("pg", "S -> ", "(", "'a'", ")", " ;")]
    [InlineData("pg", "%token T /", "(", "a", ")", "/\nS -> T ;")]
    [InlineData("gold", "\"Start Symbol\" = <S>\nT = ", "(", "a", ")", "\n<S> ::= T")]
    [InlineData("re", "", "(", "a", ")", "")]
    [InlineData("ere", "", "(", "a", ")", "")]
    [InlineData("re", "", "", "a", "*", "")]
    public void Nesting_is_refused_past_its_limit_and_taken_up_to_the_highest(
        string notation,
        string before,
        string open,
        string core,
        string close,
        string after
    )
    {
        _box.StandardInput =
            before + string.Concat([.. Enumerable.Repeat(open, 990), core, .. Enumerable.Repeat(close, 990)]) + after;
        Outcome refused = _box.Run("analyze", "-", "--from", notation);

        refused.Status.ShouldBe(3);
        refused.Error.ShouldContain("200 levels (--max-nesting)");
        LargeStack.Run(() => _box.Run("analyze", "-", "--from", notation, "--max-nesting", "1000").Status).ShouldBe(0);
    }

    [Theory]
    [InlineData("ere:a", "+")]
    [InlineData("re:a", "⁺")]
    public void Repeats_that_double_when_written_out_reach_a_limit(string start, string repeat)
    {
        Outcome outcome = _box.Run("convert", start + string.Concat(Enumerable.Repeat(repeat, 60)), "--to", "regex");

        outcome.Status.ShouldBe(3);
        outcome.Error.ShouldContain("(--max-steps)");
    }

    [Fact]
    public void A_file_past_its_limit_is_refused_and_the_old_output_stays()
    {
        _box.Write("g.cfg", $"S -> a\n# {new string('x', 1 << 20)}");
        _box.Write("out.txt", "old");

        _box.Run("analyze", "g.cfg", "--max-file-size", "1", "-o", "out.txt")
            .Error.ShouldContain("1 MB (--max-file-size)");
        _box.Read("out.txt").ShouldBe("old");
        _box.Run("analyze", "g.cfg", "--max-file-size", "2").Status.ShouldBe(0);
    }
}
