using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Generators;

/// <summary>What a generated parser keeps between runs, and shares between threads.</summary>
public class SharingTests
{
    [Fact]
    public void One_parser_gives_right_trees_and_values_on_several_threads()
    {
        var trees = new JsonParser();
        var values = new ArithmeticParser();
        int wrong = 0;
        Thread[] threads = [.. Enumerable.Range(1, 4).Select(count => new Thread(() => Run(count)))];

        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        wrong.ShouldBe(0);

        void Run(int count)
        {
            string array = $"[{string.Join(',', Enumerable.Repeat(1, count))}]";
            string sum = string.Join('+', Enumerable.Repeat(count, count));
            for (int round = 0; round < 100_000; round++)
            {
                if (
                    trees.Parse(array).Value.Children.Count != (2 * count) + 1
                    || values.Parse(sum).Value != count * count
                )
                {
                    Interlocked.Increment(ref wrong);
                }
            }
        }
    }

    [Theory]
    [InlineData(1_000, true)]
    [InlineData(600_000, false)]
    public void An_idle_parser_holds_its_buffers_only_if_they_are_small(int items, bool isHeld)
    {
        string ones = string.Join('+', Enumerable.Repeat(1, items));

        IsHeld(new JsonParser { MaxDepth = int.MaxValue }, parser => !parser.Validate(new string('[', 4 * items)))
            .ShouldBe(isHeld);
        IsHeld(new ArithmeticLlParser(), parser => parser.Parse(ones).Success).ShouldBe(isHeld);
        IsHeld(new OutlineParser(), parser => parser.Validate("a" + ones.Replace("1+", "*a "))).ShouldBe(isHeld);
    }

    [Fact]
    public void A_trace_gives_the_buffers_back() =>
        IsHeld(new JsonParser(), parser => parser.Trace("[1]").Error is null).ShouldBeTrue();

    /// <summary>Whether the workspace of a run is still there after a collection, while its parser is.</summary>
    private static bool IsHeld<TParser>(TParser parser, Func<TParser, bool> run)
        where TParser : class
    {
        WeakReference workspace = WorkspaceOf(parser);
        run(parser).ShouldBeTrue();
        GC.Collect();
        bool isHeld = workspace.IsAlive;
        GC.KeepAlive(parser);
        return isHeld;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference WorkspaceOf(object parser) =>
        new(
            parser
                .GetType()
                .GetFields(System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance)
                .Select(field => field.GetValue(parser))
                .OfType<ParserWorkspace>()
                .Single()
        );
}
