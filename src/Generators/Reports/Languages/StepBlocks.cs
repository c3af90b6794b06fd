using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>
/// Puts the steps of constructions into words. Each <see cref="StepKind"/> has a sentence, and perhaps a table.
/// </summary>
internal static class StepBlocks
{
    private static readonly string[] Rounds = ["Round", "Adds", "So far"];
    private static readonly string[] Edges = ["From", "To", "Expression"];

    /// <param name="step">The step.</param>
    /// <param name="show">Shows the intermediate result, if the step has one.</param>
    public static IEnumerable<Block> Of(Step step, Func<Language, IEnumerable<Block>> show)
    {
        (string sentence, string[] headers) = Describe(step.Kind, step.About);
        yield return step.Kind == StepKind.Stage
            ? new Block.Heading(sentence)
            : new Block.Paragraph(sentence) { IntroducesListing = true };
        if (step.Dropped.Count + step.Added.Count > 0)
        {
            string mark = step.Kind is StepKind.Equations or StepKind.Arden or StepKind.Insert ? "  " : "+ ";
            yield return new Block.Listing([
                .. step.Dropped.Select(line => $"  - {line}"),
                .. step.Added.Select(line => $"  {mark}{line}"),
            ]);
        }

        if (step.Rows.Count > 0)
        {
            yield return new Block.Table([.. headers, .. step.Columns], [.. step.Rows.Select(Cell.Row)]);
        }

        foreach (Block block in ResultOf(step) is { } result ? show(result) : [])
        {
            yield return block;
        }
    }

    private static Language? ResultOf(Step step) =>
        step switch
        {
            LanguageStep reached => reached.Result,
            AutomatonStep reached => new Language.OfAutomaton(new SourceFile("", ""), reached.Result),
            _ => null,
        };

    public static void WriteJson(Utf8JsonWriter json, Step step)
    {
        (string sentence, string[] headers) = Describe(step.Kind, step.About);
        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName($"{step.Kind}"));
        json.WriteString("text", sentence);
        json.Strings("dropped", step.Dropped);
        json.Strings("added", step.Added);
        json.Array("table", step.Rows.Count == 0 ? [] : step.Rows.Prepend([.. headers, .. step.Columns]), row =>
            json.Strings(null, row)
        );
    }

    /// <summary>The sentence for a step, and the fixed headers of its table.</summary>
    private static (string Sentence, string[] Headers) Describe(StepKind kind, string[] about) =>
        kind switch
        {
            StepKind.Stage => (about[0], []),
            StepKind.Productive => (
                "A nonterminal is productive if one of its bodies has only terminals and productive symbols.",
                Rounds
            ),
            StepKind.Reachable => (
                "The start symbol is reachable, and so is all that a reachable symbol's bodies use.",
                Rounds
            ),
            StepKind.Nullable => ("A nonterminal is nullable if one of its bodies has only nullable symbols.", Rounds),
            StepKind.UnitClosure => ($"The nonterminals that {about[0]} reaches by unit productions:", Rounds),
            StepKind.Expand => (
                $"The stack starts as {about[0]}. Each production replaces its head, on top, by its body.",
                []
            ),
            StepKind.Match => ("A terminal on top is popped as it is read. An empty stack accepts.", []),
            StepKind.DropUnproductive => ("Drop the productions that use an unproductive symbol.", []),
            StepKind.DropUnreachable => ("Drop the productions of unreachable symbols.", []),
            StepKind.DropEmpty => (
                $"In {about[0]}, leave out the nullable symbols in every way, but keep no empty body.",
                []
            ),
            StepKind.KeepEmptyWord => ($"The language has ε, so a new start symbol, {about[0]}, keeps it.", []),
            StepKind.DropUnits => (
                $"In place of its unit productions, {about[0]} takes the other bodies of those nonterminals.",
                []
            ),
            StepKind.NameTerminals => (
                "Give a nonterminal to each terminal that stands where the form allows none.",
                []
            ),
            StepKind.Binarize => ($"Cut the long bodies of {about[0]} into pairs.", []),
            StepKind.Substitute => ($"Where a body of {about[0]} starts with {about[1]}, write that out.", []),
            StepKind.TurnRecursion => (
                $"{about[0]} is left-recursive. Start with one of its other bodies, and let {about[1]} repeat "
                    + "the tails.",
                []
            ),
            StepKind.LeftCorners => (
                $"Substitution would grow too much, so build {about[0]} up from its left corner: {about[0]}_X "
                    + "derives what is left of it after an X.",
                []
            ),
            StepKind.Factor => ($"Several bodies of {about[0]} start with {about[1]}. Factor that out.", []),
            StepKind.Thompson => (
                "Thompson's construction gives each part an automaton with one start and one end.",
                ["Part", "Start", "End", "New moves"]
            ),
            StepKind.Positions => (
                $"Number the letters: {about[0]}. Nullable: {about[1]}. First: {about[2]}. Last: {about[3]}.",
                ["Position", "Follow"]
            ),
            StepKind.Closures => (
                "A state can do all that those in its ε-closure can, and is final if one of them is.",
                ["State", "ε-closure"]
            ),
            StepKind.Subsets => (
                $"Start from {about[0]}, and follow each letter from each new subset.",
                ["Subset", "Final"]
            ),
            StepKind.Sink => ($"Send the missing moves to a sink, {about[0]}, which loops on every letter.", []),
            StepKind.Accessible => ("The accessible states, from the initial ones:", Rounds),
            StepKind.Coaccessible => ("The productive states, back from the final ones:", Rounds),
            StepKind.Partition => (
                "Part the final states from the others. Then part two states if a letter takes them to "
                    + "different classes.",
                ["Round", "Classes"]
            ),
            StepKind.SeparatedPairs => (
                "A shortest word that separates each pair; = marks the pairs that none does.",
                [""]
            ),
            StepKind.Classes => ("Each class becomes one state.", ["State", "Class"]),
            StepKind.SwapFinals => (
                $"The automaton is deterministic and complete over {about[0]}, so swap final and other states. "
                    + $"Final: {about[1]}.",
                []
            ),
            StepKind.Reverse => ($"Turn each move round. Initial: {about[0]}. Final: {about[1]}.", []),
            StepKind.Star => (
                $"A new initial and final state, {about[0]}, leads into the automaton, and each final state "
                    + "leads back to it.",
                []
            ),
            StepKind.Union => ($"Put the automata side by side, and start in both: {about[0]}.", []),
            StepKind.Concatenation => (
                "The final states of the first automaton lead into the second, and are no longer final.",
                []
            ),
            StepKind.Product => (
                $"Run both automata at once, on pairs of states. Initial: {about[0]}. Final, where both are: "
                    + $"{about[1]}.",
                []
            ),
            StepKind.Prefixes => ("Make every useful state final.", []),
            StepKind.Suffixes => ("Make every useful state initial.", []),
            StepKind.Subwords => ("Let any letter be skipped: put an ε-move beside each move.", []),
            StepKind.Frame => ("Add one start and one end, and label each edge with an expression.", Edges),
            StepKind.Eliminate => (
                $"Remove {about[0]}: go round it{(about[1] == "ε" ? "" : $", through its loop {about[1]}")}.",
                Edges
            ),
            StepKind.Equations => ("X_q is the language accepted from the state q, and L that of the automaton.", []),
            StepKind.Arden => (
                $"By Arden's lemma, X = AX + B gives X = A*B. With A = {about[1]}, {about[0]}. Substitute it.",
                []
            ),
            StepKind.Insert => ($"Substitute {about[0]}.", []),
            StepKind.Identity => (
                "Apply the rational identities, from the inside out.",
                ["Identity", "Before", "After"]
            ),
            StepKind.Minimal => ("The minimal automaton gives a far shorter expression, so start from that.", []),
            StepKind.ToRightLinear => (
                "A move from P to Q on a gives P -> a Q, and a final state P gives P -> ε.",
                ["State", "Nonterminal"]
            ),
            StepKind.ToLeftLinear => (
                "A move from P to Q on a gives Q -> P a, and an initial state P gives P -> ε.",
                ["State", "Nonterminal"]
            ),
            StepKind.FromRightLinear => (
                "Each nonterminal is a state. A -> w B is a path from A to B that reads w, and A -> w is one "
                    + "to a final state.",
                []
            ),
            StepKind.FromLeftLinear => (
                "Each nonterminal is a state. A -> B w is a path from B to A that reads w, and A -> w is one "
                    + "from the initial state.",
                []
            ),
            _ => ("This gives:", []),
        };
}
