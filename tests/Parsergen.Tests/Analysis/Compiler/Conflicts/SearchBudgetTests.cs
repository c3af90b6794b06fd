using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Messages;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

/// <summary>
/// Checks that a budget in steps bounds the work. The tests measure the allocated memory, because it is the same in
/// every run and does not depend on what the searches themselves count.
/// </summary>
public class SearchBudgetTests
{
    private const long BytesPerStep = 2_000;

    /// <summary>This allows for the automaton, the message and the example that each conflict always gets.</summary>
    private const long BytesPerConflict = 300_000;

    [Theory]
    [InlineData("B -> B b | b")]
    [InlineData("B -> B b b b b b b b b b b b b | b")]
    [InlineData("S -> S A | a / A -> A b | c")]
    [InlineData("S -> A S b | c / A -> ε")]
    [InlineData("S -> a S a | b S b | ε")]
    public void One_search_stays_within_its_share_of_the_steps(string rules)
    {
        const int Steps = 500_000;
        const int StepsOfOneShare = Steps / 25;
        foreach (ParsingMethod method in new[] { ParsingMethod.Ll1, ParsingMethod.Lalr1 })
        {
            ParserModel model = Course.Model(rules, method);
            foreach (Conflict conflict in model.Conflicts.Take(1))
            {
                Allocated(() => new ExampleFinder(model, new Limits(MaxSteps: Steps)).For(conflict))
                    .ShouldBeLessThan(BytesPerStep * StepsOfOneShare);
            }
        }
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Slr1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void A_whole_report_stays_within_the_steps(ParsingMethod method) =>
        RandomGrammars
            .Ebnf.Such(method, model => model.Conflicts.Count > 0)
            .Holds(30, text =>
            {
                var limits = new Limits(MaxSteps: 20_000);
                ParserModel model = Load.Model(text, method);
                var explainer = new ConflictExplainer(model, limits) { FixTools = FrontEnds.FixToolsFor(limits) };

                Allocated(() => _ = explainer.Explain(includeDeclared: true).ToList())
                    .ShouldBeLessThan((BytesPerStep * limits.MaxSteps) + (BytesPerConflict * model.Conflicts.Count));
            });

    [Fact]
    public void A_search_stops_when_it_is_cancelled()
    {
        ParserModel model = Course.Model("S -> a S a | b S b | ε");
        var finder = new ExampleFinder(model, new Limits { Cancellation = new CancellationToken(canceled: true) });

        Should.Throw<OperationCanceledException>(() => finder.For(model.Conflicts[0]));
    }

    private static long Allocated(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
