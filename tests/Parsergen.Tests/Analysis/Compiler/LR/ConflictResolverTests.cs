using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Tests.Analysis.Compiler.LR;

/// <summary>Each test is one cell of an ACTION table. The reductions of a cell are numbered from 1.</summary>
public class ConflictResolverTests
{
    private static readonly Precedence Comparison = new(Level: 1, Associativity.Forbidden);
    private static readonly Precedence Plus = new(Level: 2, Associativity.Left);
    private static readonly Precedence Times = new(Level: 3, Associativity.Left);

    [Theory]
    [InlineData(Associativity.Left, "reduce 1")]
    [InlineData(Associativity.Right, "shift")]
    [InlineData(Associativity.Forbidden, "error")]
    [InlineData(Associativity.Unspecified, "unresolved, shift")]
    public void On_one_level_the_associativity_decides(Associativity associativity, string decision)
    {
        var level = new Precedence(Level: 1, associativity);

        Decide(shift: level, reductions: [level]).ShouldBe(decision);
    }

    [Theory]
    [InlineData(Associativity.Left)]
    [InlineData(Associativity.Right)]
    [InlineData(Associativity.Forbidden)]
    [InlineData(Associativity.Unspecified)]
    public void The_higher_level_wins_whatever_the_associativity(Associativity associativity)
    {
        var low = new Precedence(Level: 1, associativity);
        var high = new Precedence(Level: 2, associativity);

        Decide(shift: high, reductions: [low]).ShouldBe("shift");
        Decide(shift: low, reductions: [high]).ShouldBe("reduce 1");
    }

    [Fact]
    public void Without_both_precedences_the_shift_is_only_the_default()
    {
        Decide(shift: null, reductions: [Plus]).ShouldBe("unresolved, shift");
        Decide(shift: Plus, reductions: [null]).ShouldBe("unresolved, shift");
        Decide(shift: null, reductions: [null]).ShouldBe("unresolved, shift");
    }

    [Fact]
    public void A_cell_with_at_most_one_action_has_no_conflict()
    {
        Decide(shift: Plus, reductions: []).ShouldBe("shift");
        DecideWithoutShift(terminal: Times, reductions: [Plus]).ShouldBe("reduce 1");
        DecideWithoutShift(terminal: Plus, reductions: []).ShouldBe("none");
    }

    [Fact]
    public void Precedence_never_decides_between_two_reductions() =>
        DecideWithoutShift(terminal: Plus, reductions: [Comparison, Times]).ShouldBe("unresolved, reduce 1");

    [Fact]
    public void A_shift_must_beat_every_reduction()
    {
        Decide(shift: Times, reductions: [Plus, Comparison]).ShouldBe("shift");
        Decide(shift: Times, reductions: [Plus, null]).ShouldBe("unresolved, shift");
    }

    [Fact]
    public void A_reduction_that_loses_to_the_shift_stays_out_when_a_later_one_wins() =>
        Decide(shift: Plus, reductions: [Comparison, Times]).ShouldBe("reduce 2");

    [Fact]
    public void A_reduction_stays_when_an_earlier_one_has_removed_the_shift() =>
        Decide(shift: Plus, reductions: [Times, Comparison]).ShouldBe("unresolved, reduce 1");

    [Fact]
    public void The_default_can_be_a_reduction_that_did_not_beat_the_shift_itself() =>
        Decide(shift: Plus, reductions: [null, Times]).ShouldBe("unresolved, reduce 1");

    [Fact]
    public void An_error_overrides_the_reductions_that_stay()
    {
        Decide(shift: Comparison, reductions: [Comparison, Times]).ShouldBe("error");
        Decide(shift: Comparison, reductions: [null, Comparison]).ShouldBe("error");
        Decide(shift: Comparison, reductions: [Comparison, Plus, Times]).ShouldBe("unresolved, error");
    }

    [Fact]
    public void Each_reduction_gets_its_outcome_against_the_shift()
    {
        var outcomes = new LrActionKind[4];

        ConflictResolver.Resolve(hasShift: true, Plus, Productions([null, Comparison, Times, Comparison]), outcomes);

        outcomes.ShouldBe([LrActionKind.None, LrActionKind.Shift, LrActionKind.Reduce, LrActionKind.None]);
    }

    private static string Decide(Precedence? shift, Precedence?[] reductions) =>
        Describe(hasShift: true, shift, reductions);

    private static string DecideWithoutShift(Precedence? terminal, Precedence?[] reductions) =>
        Describe(hasShift: false, terminal, reductions);

    private static string Describe(bool hasShift, Precedence? terminal, Precedence?[] reductions)
    {
        var outcomes = new LrActionKind[reductions.Length];
        Decision decision = ConflictResolver.Resolve(hasShift, terminal, Productions(reductions), outcomes);
        string action = $"{decision.Action.ToString().ToLowerInvariant()} {decision.Reduction?.Number}".TrimEnd();
        return decision.IsUnresolved ? $"unresolved, {action}" : action;
    }

    private static Production[] Productions(Precedence?[] precedences) =>
        [
            .. precedences.Select(
                (precedence, index) => new Production(index, Head: default, Body: []) { Precedence = precedence }
            ),
        ];
}
