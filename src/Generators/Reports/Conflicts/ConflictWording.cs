using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Conflicts;

/// <summary>
/// What the explanations of LL and LR conflicts share. They speak of the author's rules, never of helpers.
/// </summary>
internal abstract class ConflictWording(ParserModel model, ConflictCause cause, Example? example)
{
    protected const string Ambiguity = "No method settles an ambiguity. The rules must leave only one reading.";

    private const int MostTerminals = 6;

    protected ParserModel Model => model;

    protected ParserDefinition Definition => model.Definition;

    protected Grammar Grammar => model.Grammar;

    protected ConflictCause Cause => cause;

    protected Example? Example => example;

    protected string Terminals => Some([.. cause.Terminals.Select(Show)]);

    /// <summary>Lists the first few of some terminals.</summary>
    public static string Some(string[] all) =>
        Wording.List(
            all.Length <= MostTerminals
                ? all
                : [.. all[..(MostTerminals - 1)], $"{all.Length - MostTerminals + 1} others"],
            "or"
        );

    /// <summary>Where a cause is reported.</summary>
    public static Location PlaceOf(Grammar grammar, ConflictCause cause)
    {
        if (cause.Conflicts[0] is not LlConflict conflict)
        {
            return ((LrConflict)cause.Conflicts[0]).Reduction.Location;
        }

        SymbolInfo row = grammar[conflict.Nonterminal];
        return cause.Recursion?.Witness[0].Production.Location
            ?? (row.IsHelper ? row.Location : conflict.Productions[0].Location);
    }

    protected Diagnostic Diagnose(string message, IEnumerable<string> notes)
    {
        Conflict first = cause.Conflicts[0];
        string[] kinds =
        [
            .. cause
                .Conflicts.CountBy(conflict => conflict.KindName)
                .Select(kind => Wording.Count(kind.Value, $"{kind.Key} conflict")),
        ];
        string count = cause.Conflicts.Length == 1 ? $"{first.KindName} conflict" : Wording.List(kinds, "and");
        DiagnosticCode code =
            cause.Kind == CauseKind.LeftRecursion
                ? DiagnosticCode.LeftRecursion
                : DiagnosticCode.ShiftReduce + (int)first.Kind;
        return new Diagnostic(Severity.Error, code, PlaceOf(Grammar, cause), $"{message} ({count})")
        {
            Notes = [.. notes],
        };
    }

    protected string Show(Symbol terminal) =>
        terminal == Symbol.End ? "the end of the input" : Grammar[terminal].Display;

    protected string RuleOf(Production production) =>
        $"'{Definition[Definition.Alternatives[production.Alternative].Rule].Name}'";

    protected string Cite(Production production) =>
        $"{Definition.SpellSource(production)}  (line {production.Location.Position.Line})";

    /// <summary>The list, option or group that a helper's production stands for, as the author typed it.</summary>
    protected static string Typed(Location piece) =>
        string.Join(' ', piece.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The example: one sentence bracketed in two ways, or a sentence for each choice.</summary>
    protected IEnumerable<string> ShowExample(string first, string second, bool secondLeads, bool named)
    {
        if (example is null)
        {
            return [];
        }

        if (example.RanOutOfSteps)
        {
            return ["No example was found within the limit of steps (--max-steps)."];
        }

        if (example.Sentence is null)
        {
            return ["The shortest example is too long to show."];
        }

        var text = new ReadingText(Grammar, Definition);
        (string? one, string? other) = example.IsAmbiguous
            ? text.Contrast(example.First!, example.Second!, named)
            : (
                example.First is null ? null : text.Focused(example.First),
                example.Second is null ? null : text.Focused(example.Second)
            );
        int width = Math.Max(first.Length, second.Length) + 3;
        string[] lines =
        [
            $"  {$"{first}:".PadRight(width)}{one ?? "(no sentence)"}",
            $"  {$"{second}:".PadRight(width)}{other ?? "(no sentence)"}",
        ];
        string heading =
            example.IsAmbiguous ? $"The grammar is ambiguous: {text.Plain(example.First!)}"
            : one is null || other is null || example.SettledBy is not null ? "The parser meets the choice at the •:"
            : "At the •, the next token does not tell which is right:";
        return [heading, .. secondLeads ? lines.Reverse() : lines];
    }
}
