using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Tries edits as their author would: it reads the edited text and builds its tables. Each trial is paid for in
/// steps, and fails when they run out.
/// </summary>
internal sealed class FixVerifier(ParserModel model, Limits limits, GrammarReader reader)
{
    private const int StepsPerReading = 200;
    private const int CharactersPerStep = 4;
    private const int StepsPerState = 40;

    private long _steps = limits.MaxSteps;
    private int? _originalWarnings;

    /// <summary>The grammar as it is. Null if its text cannot be edited, as that of a JFLAP file cannot.</summary>
    public Revision? Original => OriginalOnce.Value;

    private Lazy<Revision?> OriginalOnce => field ??= new(ReadOriginal);

    /// <summary>Names a conflict so that it can be found again in the tables of an edited grammar.</summary>
    public static string Identify(ParserModel owner, Conflict conflict)
    {
        Production?[] productions = conflict is LrConflict bottomUp
            ? [bottomUp.Reduction, bottomUp.Rival]
            : [.. ((LlConflict)conflict).Productions];
        IEnumerable<string> sources = productions.OfType<Production>().Select(owner.Definition.SpellSource);
        return string.Join('\n', [conflict.KindName, owner.Grammar[conflict.Terminal].Name, .. sources]);
    }

    /// <summary>Null if the edited text has an error, a new warning or other tokens.</summary>
    public Revision? Apply(Revision revision, IEnumerable<TextEdit>? edits)
    {
        EditedText? text = edits is null ? null : revision.Text.Apply(edits);
        Revision? edited = text is null ? null : Read(text);
        return edited is not null && TokensOf(edited.Definition).SetEquals(TokensOf(model.Definition)) ? edited : null;
    }

    /// <summary>Removes the rules that the edits have left without a use.</summary>
    public Revision? RemoveUnusedRules(Revision revision)
    {
        HashSet<string> unusedBefore = [.. UnusedRules(model.Definition).Select(rule => model.Definition[rule].Name)];
        Symbol[] unused =
        [
            .. UnusedRules(revision.Definition).Where(rule => !unusedBefore.Contains(revision.Definition[rule].Name)),
        ];
        return unused is [] ? revision : Apply(revision, new RuleText(revision.Definition).Remove(unused));
    }

    /// <summary>Null if the grammar has errors, or its tables are too large.</summary>
    public ParserModel? Build(ParserDefinition definition, ParsingMethod method)
    {
        int mostStates = (int)Math.Clamp(_steps / StepsPerState, 0, limits.MaxStates);
        if (mostStates == 0)
        {
            return null;
        }

        try
        {
            // No edit touches a pattern, and a grammar whose input is words gets no lexer until it needs one.
            var built = ParserModel.Build(
                definition with
                {
                    Input = InputStyle.Words,
                },
                method,
                limits with
                {
                    MaxStates = mostStates,
                },
                new DiagnosticBag()
            );
            _steps -= StepsPerState * (long)((built as LrModel)?.Table.Rows.Length ?? definition.Symbols.Length);
            return built;
        }
        catch (LimitReachedException)
        {
            _steps /= 2;
            return null;
        }
    }

    /// <summary>The choices that precedence newly makes in edited tables, and that may lose a sentence.</summary>
    public List<Settlement> UnsafeSettlements(ParserModel edited)
    {
        if (edited is not LrModel bottomUp)
        {
            return [];
        }

        HashSet<string> known = [.. SettlementsOf(model).Select(settlement => Identify(model, settlement))];
        var shapes = new ConflictShapes(bottomUp.Table.Automaton);
        return
        [
            .. SettlementsOf(edited)
                .Where(settlement =>
                    !known.Contains(Identify(edited, settlement)) && !shapes.KeepsLanguage(settlement)
                ),
        ];
    }

    private static IEnumerable<Settlement> SettlementsOf(ParserModel owner) =>
        owner is LrModel { Table: var table } ? table.Reachable.SelectMany(state => table.Rows[state].Settlements) : [];

    private static string Identify(ParserModel owner, Settlement settlement) =>
        $"{settlement.Outcome} {owner.Grammar[settlement.Terminal].Name} {owner.Grammar.Spell(settlement.Reduction)}";

    private static HashSet<string> TokensOf(ParserDefinition definition) =>
        [
            .. definition
                .Alternatives.SelectMany(alternative => alternative.Body.References())
                .Where(use => definition.IsTerminal(use.Symbol))
                .Select(use => definition[use.Symbol].Text),
        ];

    private static IEnumerable<Symbol> UnusedRules(ParserDefinition definition)
    {
        BitSet used = Relations
            .Uses(BnfLowering.For(definition, ParsingMethod.Ll1))
            .Reachable(definition.Entries.Select(entry => entry.Index));
        return definition.Rules.Where(rule => !used.Contains(rule.Index));
    }

    private Revision? ReadOriginal()
    {
        ParserDefinition definition = model.Definition;
        Revision? again = definition.Dialect == Dialect.Gold ? null : Read(new EditedText(definition.File));
        bool isSame =
            again is not null
            && again
                .Definition.Alternatives.Select(alternative => alternative.Location.Span)
                .SequenceEqual(definition.Alternatives.Select(alternative => alternative.Location.Span));
        return isSame ? again! with { Definition = definition } : null;
    }

    private Revision? Read(EditedText text)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        _steps -= StepsPerReading + (text.File.Text.Length / CharactersPerStep);
        if (_steps < 0)
        {
            return null;
        }

        var diagnostics = new DiagnosticBag();
        ParserDefinition? definition;
        try
        {
            definition = reader(text.File, model.Definition.Dialect, diagnostics);
        }
        catch (LimitReachedException)
        {
            return null;
        }

        int warnings = diagnostics.InSourceOrder.Count(found => found.Severity == Severity.Warning);
        _originalWarnings ??= warnings;
        return definition is null || diagnostics.HasErrors || warnings > _originalWarnings
            ? null
            : new Revision(text, definition);
    }
}
