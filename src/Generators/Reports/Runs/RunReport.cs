using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>What running a language on one input gives, by any method.</summary>
/// <param name="input">The input.</param>
/// <param name="errors">Why it is rejected; none if it is not.</param>
public abstract class RunReport(Location input, ImmutableArray<InputError> errors) : Report
{
    public ImmutableArray<InputError> Errors => errors;

    /// <summary>Null if a bounded search could not tell.</summary>
    public virtual bool? Accepted => errors.IsEmpty;

    /// <summary>Whether the text starts by saying which input this is.</summary>
    public bool IsOneOfMany { get; set; }

    internal sealed override IEnumerable<Block> Blocks() =>
        !IsOneOfMany
            ? Details()
            : Details()
                .Prepend(
                    new Block.Heading(
                        $"Line {input.Position.Line}, {Accepted switch { true => "accepted", false => "rejected", _ => "undecided" }}: {Wording.Excerpt(input.Text)}"
                    )
                );

    internal sealed override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            json.Boolean("accepted", Accepted);
            WriteResult(json);
            json.Objects("errors", errors, error =>
            {
                json.WriteNumber("line", error.Location.Position.Line);
                json.WriteNumber("column", error.Location.Position.Column);
                json.WriteString("message", error.Message);
                json.Strings("expected", error.Expected);
            });
            WriteWorking(json);
        });

    private protected abstract IEnumerable<Block> Details();

    private protected abstract void WriteResult(Utf8JsonWriter json);

    private protected virtual void WriteWorking(Utf8JsonWriter json) { }

    /// <summary>The letters that are left, as far as a row has room for them.</summary>
    internal static string Rest(ImmutableArray<string> letters, int position)
    {
        const int MostShown = 40;
        return StepLog.WordOf([.. letters.Skip(position).Take(MostShown)])
            + (letters.Length - position > MostShown ? "…" : "");
    }
}
