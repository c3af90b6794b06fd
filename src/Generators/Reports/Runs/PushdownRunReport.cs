using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Pushdown;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The verdict of a pushdown automaton. A trace adds an accepting run.</summary>
public sealed class PushdownRunReport(Location input, PushdownRun run, bool trace) : RunReport(input, run.Errors)
{
    private const int MaxStackSymbolsShown = 24;

    /// <summary>
    /// The texts of a configuration's row: its state, the input that is left, its stack and its move.
    /// </summary>
    internal static string[] RowOf(PushdownRun run, Configuration configuration) =>
        [
            configuration.State,
            Rest(run.Letters, configuration.Position),
            StackOf(configuration),
            configuration.Next?.ToString() ?? "accept",
        ];

    private protected override IEnumerable<Block> Details()
    {
        if (!run.Errors.IsEmpty)
        {
            return [];
        }

        if (!trace)
        {
            return IsOneOfMany ? [] : [new Block.Paragraph("Accepted.")];
        }

        Cell[][] rows = [.. run.Configurations.Select(configuration => Cell.Row(RowOf(run, configuration)))];
        return [new Block.Table(["State", "Input", "Stack", "Move"], rows) { RightAligned = [1, 2] }];
    }

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        if (trace)
        {
            json.Objects("steps", run.Configurations, configuration =>
            {
                json.WriteString("state", configuration.State);
                json.WriteNumber("position", configuration.Position);
                json.WriteString("stack", StackOf(configuration));
                json.WriteString("move", configuration.Next?.ToString());
            });
        }
    }

    private static string StackOf(Configuration configuration)
    {
        string top = PushdownMove.Spell(configuration.Stack.Take(MaxStackSymbolsShown));
        return configuration.Stack.Skip(MaxStackSymbolsShown).Any() ? $"{top} …" : top;
    }
}
