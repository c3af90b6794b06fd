using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Pushdown;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The verdict of a pushdown automaton, and if it is traced an accepting run.</summary>
public sealed class PushdownRunReport(Location input, PushdownRun run, bool trace) : RunReport(input, run.Errors)
{
    private const int MostShown = 24;

    private protected override IEnumerable<Block> Details() =>
        !run.Errors.IsEmpty || (IsOneOfMany && !trace) ? []
        : !trace ? [new Block.Paragraph("Accepted.")]
        :
        [
            new Block.Table(
                ["State", "Input", "Stack", "Move"],
                [
                    .. run.Configurations.Select(now =>
                        new Cell[]
                        {
                            now.State,
                            Rest(run.Letters, now.Position),
                            StackOf(now),
                            now.Next?.ToString() ?? "accept",
                        }
                    ),
                ]
            )
            {
                RightAligned = [1, 2],
            },
        ];

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        if (trace)
        {
            json.Objects("steps", run.Configurations, now =>
            {
                json.WriteString("state", now.State);
                json.WriteNumber("position", now.Position);
                json.WriteString("stack", StackOf(now));
                json.WriteString("move", now.Next?.ToString());
            });
        }
    }

    internal static string StackOf(Configuration now) =>
        PushdownMove.Spell(now.Stack.Take(MostShown)) + (now.Stack.Skip(MostShown).Any() ? " …" : "");
}
