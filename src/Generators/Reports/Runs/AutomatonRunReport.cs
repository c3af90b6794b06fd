using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The verdict and labels of a finite automaton, and if it is traced its configurations.</summary>
public sealed class AutomatonRunReport(Location input, Automaton automaton, AutomatonRun run, bool trace)
    : RunReport(input, run.Errors)
{
    private protected override IEnumerable<Block> Details()
    {
        if (trace)
        {
            bool single = run.Sets.All(set => set.Length <= 1);
            yield return new Block.Table(
                [single ? "State" : "States", "Input"],
                [
                    .. run.Sets.Select(
                        (set, at) =>
                            new Cell[]
                            {
                                single && set is [int only] ? automaton.NameOf(only) : automaton.SetOf(set),
                                Rest(run.Letters, at),
                            }
                    ),
                ]
            )
            {
                RightAligned = [1],
            };
        }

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
}
