using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Tries edits as the author would: it reads the edited text and builds its tables. All trials share one budget of
/// steps, and a trial fails when the budget is used up.
/// </summary>
internal sealed class FixVerifier(ParserModel model, Limits limits, GrammarReader reader)
{
    private const int StepsPerReading = 200;
    private const int CharactersPerStep = 4;
    private const int StepsPerState = 40;

    private long _stepsLeft = limits.MaxSteps;

    /// <summary>The number of warnings in the first text that was read, which is always the original.</summary>
    private int? _originalWarnings;

    /// <summary>
    /// The grammar as it is. Null if its text cannot be edited, which is so for a JFLAP file, for example.
    /// </summary>
    public Revision? Original => LazyOriginal.Value;

    private Lazy<Revision?> LazyOriginal => field ??= new(ReadOriginal);

    /// <summary>
    /// Returns null if there are no edits, or if the edited text has an error, a new warning or other tokens.
    /// </summary>
    public Revision? Apply(Revision revision, IEnumerable<TextEdit>? edits)
    {
        if (edits is null || revision.Text.Apply(edits) is not { } text || Read(text) is not { } edited)
        {
            return null;
        }

        return TokensOf(edited.Definition).SetEquals(TokensOf(model.Definition)) ? edited : null;
    }

    /// <summary>Removes the rules that the edits have left unused.</summary>
    public Revision? RemoveUnusedRules(Revision revision)
    {
        HashSet<string> unusedBefore = [.. UnusedRules(model.Definition).Select(rule => model.Definition[rule].Name)];
        Symbol[] newlyUnused =
        [
            .. UnusedRules(revision.Definition).Where(rule => !unusedBefore.Contains(revision.Definition[rule].Name)),
        ];
        return newlyUnused is [] ? revision : Apply(revision, new RuleText(revision.Definition).Remove(newlyUnused));
    }

    /// <summary>Returns null if the grammar has errors.</summary>
    public LlModel? BuildLl(ParserDefinition definition) =>
        Build(definition, (grammar, bounds) => LlModel.Build(grammar, bounds, new DiagnosticBag()));

    /// <summary>Returns null if the grammar has errors, or if its tables are too large.</summary>
    public LrModel? BuildLr(ParserDefinition definition, ParsingMethod method) =>
        Build(definition, (grammar, bounds) => LrModel.Build(grammar, method, bounds, new DiagnosticBag()));

    private static HashSet<string> TokensOf(ParserDefinition definition) =>
        [
            .. definition
                .Alternatives.SelectMany(alternative => alternative.Body.References())
                .Where(reference => definition.IsTerminal(reference.Symbol))
                .Select(reference => definition[reference.Symbol].Text),
        ];

    private static IEnumerable<Symbol> UnusedRules(ParserDefinition definition)
    {
        Grammar grammar = BnfLowering.For(definition, ParsingMethod.Ll1);
        BitSet used = Relations.Uses(grammar).Reachable(definition.Entries.Select(entry => entry.Index));
        return definition.Rules.Where(rule => !used.Contains(rule.Index));
    }

    private static IEnumerable<TextSpan> AlternativeSpans(ParserDefinition definition) =>
        definition.Alternatives.Select(alternative => alternative.Location.Span);

    private TModel? Build<TModel>(ParserDefinition definition, Func<ParserDefinition, Limits, TModel?> build)
        where TModel : ParserModel
    {
        int maxStates = (int)Math.Clamp(_stepsLeft / StepsPerState, 0, limits.MaxStates);
        if (maxStates == 0)
        {
            return null;
        }

        // No edit touches a pattern, so the lexer need not be built. It is built lazily if the input is words.
        ParserDefinition withoutLexer = definition with { Input = InputStyle.Words };
        try
        {
            TModel? built = build(withoutLexer, limits with { MaxStates = maxStates });
            _stepsLeft -= StepsPerState * (long)(built?.RowCount ?? definition.Symbols.Length);
            return built;
        }
        catch (LimitReachedException)
        {
            _stepsLeft /= 2;
            return null;
        }
    }

    /// <summary>The text can be edited only if reading it again finds every alternative at the same location.</summary>
    private Revision? ReadOriginal()
    {
        ParserDefinition definition = model.Definition;
        if (definition.Dialect == Dialect.Gold || Read(new EditedText(definition.File)) is not { } reread)
        {
            return null;
        }

        bool isSame = AlternativeSpans(reread.Definition).SequenceEqual(AlternativeSpans(definition));
        return isSame ? reread with { Definition = definition } : null;
    }

    private Revision? Read(EditedText text)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        _stepsLeft -= StepsPerReading + (text.File.Text.Length / CharactersPerStep);
        if (_stepsLeft < 0)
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

        int warnings = diagnostics.InSourceOrder.Count(diagnostic => diagnostic.Severity == Severity.Warning);
        _originalWarnings ??= warnings;
        if (definition is null || diagnostics.HasErrors || warnings > _originalWarnings)
        {
            return null;
        }

        return new Revision(text, definition);
    }
}
