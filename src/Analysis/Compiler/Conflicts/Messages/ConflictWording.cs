using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>
/// What the explanations of LL and LR conflicts share. They speak of the author's rules, and never of the helper
/// nonterminals that lowering adds.
/// </summary>
internal abstract class ConflictWording(ParserModel model, ConflictCause cause, Example? example)
{
    protected const string Ambiguity = "No method settles an ambiguity. The rules must leave only one reading.";

    private const int MaxTerminalsListed = 6;

    protected ParserModel Model => model;

    protected ParserDefinition Definition => model.Definition;

    protected Grammar Grammar => model.Grammar;

    protected ConflictCause Cause => cause;

    protected Example? Example => example;

    /// <summary>The terminals on which the cause has conflicts, as a phrase.</summary>
    protected string Terminals => ListFirstFew([.. cause.Terminals.Select(NameOf)]);

    /// <summary>Lists some terminals with "or". Of a long list it gives the first few, and counts the others.</summary>
    public static string ListFirstFew(string[] terminals)
    {
        if (terminals.Length <= MaxTerminalsListed)
        {
            return Wording.List(terminals, "or");
        }

        string[] listed = terminals[..(MaxTerminalsListed - 1)];
        return Wording.List([.. listed, $"{terminals.Length - listed.Length} others"], "or");
    }

    /// <summary>Where a cause is reported.</summary>
    public static Location LocationOf(ParserModel model, ConflictCause cause)
    {
        if (cause.Recursion is { } recursion)
        {
            return recursion.Witness[0].Production.Location;
        }

        // A top-down parser chooses at the start of a list, an option or a group, so the whole of that is marked.
        Production production = cause.Conflicts[0].Productions[0];
        SymbolInfo head = model.Grammar[production.Head];
        return model.IsTopDown && head.IsHelper ? head.Location : production.Location;
    }

    public abstract Diagnostic Explain();

    /// <summary>A list, an option or a group as the author typed it, on one line.</summary>
    protected static string OneLine(Location location) =>
        string.Join(' ', location.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    protected Diagnostic Diagnose(string message, IEnumerable<string> notes) =>
        new(Severity.Error, CodeOfCause(), LocationOf(model, cause), $"{message} ({CountOfConflicts()})")
        {
            Notes = [.. notes],
        };

    protected string NameOf(Symbol terminal) =>
        terminal == Symbol.End ? "the end of the input" : Grammar[terminal].Display;

    /// <summary>The quoted name of the author's rule that a production comes from.</summary>
    protected string RuleOf(Production production) =>
        $"'{Definition[Definition.Alternatives[production.Alternative].Rule].Name}'";

    /// <summary>The author's alternative that a production comes from, with its line.</summary>
    protected string Cite(Production production) =>
        $"{Definition.SpellSource(production)}  (line {production.Location.Position.Line})";

    /// <summary>The lines of the example: one sentence bracketed in two ways, or a sentence for each choice.</summary>
    /// <param name="firstLabel">What to call the example's first reading.</param>
    /// <param name="secondLabel">What to call its second reading.</param>
    /// <param name="showSecondFirst">Whether the second reading is printed above the first.</param>
    /// <param name="nameRules">Whether brackets always get the name of their rule.</param>
    protected IEnumerable<string> ExampleLines(
        string firstLabel,
        string secondLabel,
        bool showSecondFirst,
        bool nameRules
    )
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
        (string? first, string? second) = example.IsAmbiguous
            ? text.Contrast(example.First!, example.Second!, nameRules)
            : (text.Focused(example.First), text.Focused(example.Second));

        int width = Math.Max(firstLabel.Length, secondLabel.Length) + ":  ".Length;
        string Line(string label, string? reading) => $"  {$"{label}:".PadRight(width)}{reading ?? "(no sentence)"}";
        string firstLine = Line(firstLabel, first);
        string secondLine = Line(secondLabel, second);
        string heading = HeadingOf(example, text);
        return showSecondFirst ? [heading, secondLine, firstLine] : [heading, firstLine, secondLine];
    }

    private static string HeadingOf(Example example, ReadingText text)
    {
        if (example.IsAmbiguous)
        {
            return $"The grammar is ambiguous: {text.Plain(example.First!)}";
        }

        if (example.First is null || example.Second is null || example.SettledBy is not null)
        {
            return "The parser meets the choice at the •:";
        }

        return "At the •, the next token does not tell which is right:";
    }

    private DiagnosticCode CodeOfCause()
    {
        if (cause.Kind == CauseKind.LeftRecursion)
        {
            return DiagnosticCode.LeftRecursion;
        }

        return cause.Conflicts[0].Kind switch
        {
            ConflictKind.ShiftReduce => DiagnosticCode.ShiftReduce,
            ConflictKind.ReduceReduce => DiagnosticCode.ReduceReduce,
            ConflictKind.FirstFirst => DiagnosticCode.FirstFirst,
            _ => DiagnosticCode.FirstFollow,
        };
    }

    private string CountOfConflicts()
    {
        if (cause.Conflicts is [Conflict only])
        {
            return $"{only.KindName} conflict";
        }

        string[] counts =
        [
            .. cause
                .Conflicts.CountBy(conflict => conflict.KindName)
                .Select(kind => Wording.Count(kind.Value, $"{kind.Key} conflict")),
        ];
        return Wording.List(counts, "and");
    }
}
