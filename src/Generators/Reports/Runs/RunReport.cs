using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The result of running a language on one input, by any method.</summary>
/// <param name="input">The input.</param>
/// <param name="errors">Why the input is rejected; empty if it is not.</param>
public abstract class RunReport(Location input, ImmutableArray<InputError> errors) : Report
{
    private const int MaxLettersShown = 40;

    public ImmutableArray<InputError> Errors => errors;

    /// <summary>Null if a bounded search could not decide.</summary>
    public virtual bool? Accepted => errors.IsEmpty;

    /// <summary>
    /// Whether the input is one line of a list. The report then starts with a heading that says which.
    /// </summary>
    public bool IsOneOfMany { get; set; }

    /// <summary>The letters that are left to read, cut off where a row of a table has no more room.</summary>
    internal static string Rest(ImmutableArray<string> letters, int position)
    {
        string shown = StepText.FormatWord([.. letters.Skip(position).Take(MaxLettersShown)]);
        return letters.Length - position > MaxLettersShown ? $"{shown}…" : shown;
    }

    internal sealed override IEnumerable<Block> Blocks()
    {
        if (!IsOneOfMany)
        {
            return Details();
        }

        string verdict = Accepted switch
        {
            true => "accepted",
            false => "rejected",
            null => "undecided",
        };
        return Details()
            .Prepend(new Block.Heading($"Line {input.Position.Line}, {verdict}: {Wording.Excerpt(input.Text)}"));
    }

    internal sealed override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Boolean("accepted", Accepted);
        WriteResult(json);
        json.Objects("errors", errors, error =>
        {
            json.WriteNumber("line", error.Location.Position.Line);
            json.WriteNumber("column", error.Location.Position.Column);
            json.WriteString("message", error.Message);
            json.Strings("expected", error.Expected);
        });
        WriteSteps(json);
        json.WriteEndObject();
    }

    /// <summary>
    /// The blocks after the heading. The errors are not among them, because they are shown as diagnostics.
    /// </summary>
    private protected abstract IEnumerable<Block> Details();

    /// <summary>Writes the JSON properties that come before <c>errors</c>.</summary>
    private protected abstract void WriteResult(Utf8JsonWriter json);

    /// <summary>Writes the JSON properties that come after <c>errors</c>.</summary>
    private protected virtual void WriteSteps(Utf8JsonWriter json) { }
}
