using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>
/// The verdict of a finite automaton and the labels that it reaches. A trace adds its states after each letter.
/// </summary>
public sealed class AutomatonRunReport(Location input, Automaton automaton, AutomatonRun run, bool trace)
    : RunReport(input, run.Errors)
{
    private protected override IEnumerable<Block> Details()
    {
        if (trace)
        {
            yield return TraceTable();
        }

        // In a list, the heading has already said that the input is accepted.
        if (run.Errors.IsEmpty && !(IsOneOfMany && run.Labels.IsEmpty))
        {
            yield return new Block.Paragraph(
                run.Labels.IsEmpty ? "Accepted." : $"Accepted as: {string.Join("; ", run.Labels)}"
            );
        }
    }

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        json.Strings("labels", run.Labels);
        if (trace)
        {
            json.Objects("steps", run.Sets.Index(), step =>
            {
                json.WriteNumber("position", step.Index);
                json.Strings("states", step.Item.Select(automaton.NameOf));
            });
        }
    }

    private Block.Table TraceTable()
    {
        bool isDeterministic = run.Sets.All(states => states.Length <= 1);
        List<Cell[]> rows = [];
        foreach ((int position, var states) in run.Sets.Index())
        {
            string current = isDeterministic && states is [int only] ? automaton.NameOf(only) : automaton.SetOf(states);
            rows.Add([current, Rest(run.Letters, position)]);
        }

        return new Block.Table([isDeterministic ? "State" : "States", "Input"], rows) { RightAligned = [1] };
    }
}
